import { fileURLToPath } from 'node:url';
import type { DiagnosticHandler } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { type FileConfig, parseDomainConfig } from '../config/parse.js';
import type { Settings } from '../domain.js';

export const pathOf = (file: string | URL): string =>
  typeof file === 'string' ? file : fileURLToPath(file);

/** Reads a domain's `.json` or `.pl` configuration file. */
export function readDomainConfig(
  file: string | URL,
  options: { onDiagnostic?: DiagnosticHandler } = {},
): FileConfig {
  const filename = pathOf(file);
  return parseDomainConfig(readBytes(filename), { filename, onDiagnostic: options.onDiagnostic });
}

export function withConfigFile(settings: Settings): Settings {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  return {
    ...settings,
    ...readDomainConfig(settings.config!, settings),
    ...Object.fromEntries(given),
  };
}
