import { fileURLToPath } from 'node:url';
import type { DiagnosticHandler } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { type FileConfig, parseDomainConfig } from '../config/parse.js';

export const pathOf = (file: string | URL): string =>
  typeof file === 'string' ? file : fileURLToPath(file);

/** Reads a domain's `.json` or `.pl` configuration file. */
export function readDomainConfig(
  file: string | URL,
  options: { onDiagnostic?: DiagnosticHandler } = {},
): FileConfig {
  const filename = pathOf(file);
  return parseDomainConfig(readBytes(filename), { ...options, filename });
}
