import { fileURLToPath } from 'node:url';
import { readBytes } from '@lexipo/utils/node';
import { type FileConfig, type ParseConfigOptions, parseDomainConfig } from '../config/parse.js';
import type { Settings } from '../settings.js';

export const pathOf = (file: string | URL): string =>
  typeof file === 'string' ? file : fileURLToPath(file);

/**
 * Reads a domain's `.json` or `.pl` configuration file, or its part of `lexipo.config.json`.
 * @throws A `LexipoError` if the file cannot be read, or as `parseDomainConfig`.
 */
export function readDomainConfig(
  file: string | URL,
  { onDiagnostic, domain }: Omit<ParseConfigOptions, 'filename'> = {},
): FileConfig {
  const filename = pathOf(file);
  return parseDomainConfig(readBytes(filename), { filename, onDiagnostic, domain });
}

export function withConfigFile(settings: Settings, domain: string): Settings {
  const { config, onDiagnostic } = settings;
  if (!config) return settings;
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  return {
    ...settings,
    ...readDomainConfig(config, { onDiagnostic, domain }),
    ...Object.fromEntries(given),
  };
}
