import { fail, type JsonDocument, LexipoError, parseJsonDocument } from '@lexipo/utils';
import { meaningFaults } from './meaning.js';
import { CONFIG_SCHEMA } from './schema.js';
import type { ProjectConfig } from './types.js';
import { type Fault, schemaFaults } from './validate.js';

/** The name of a project's configuration. */
export const CONFIG_NAME = 'lexipo.config.json';

const MAX_CONFIG_MEBIBYTES = 1;
const MAX_FAULTS_SHOWN = 50;

function refuse(document: JsonDocument, found: Iterable<Fault>): void {
  const faults: Fault[] = [];
  for (const fault of found) if (faults.push(fault) === MAX_FAULTS_SHOWN) break;
  if (faults.length === 0) return;
  throw new LexipoError(
    faults.map(({ code, message, path }) => ({
      code,
      severity: 'error',
      message,
      ...(code === 'config-unknown-key' ? document.locateKey(path) : document.locateValue(path)),
    })),
  );
}

/** A checked configuration, which still knows the line of each value. */
export function parseConfigDocument(input: string | Uint8Array, filename: string): JsonDocument {
  if (input.length > MAX_CONFIG_MEBIBYTES * 2 ** 20) {
    const message = `a configuration cannot be larger than ${MAX_CONFIG_MEBIBYTES} MiB`;
    fail('input-too-large', message, { file: filename });
  }
  const document = parseJsonDocument(input, { filename });
  refuse(document, schemaFaults(document.value, CONFIG_SCHEMA, []));
  refuse(document, meaningFaults(document.value as ProjectConfig));
  return document;
}

/**
 * Reads the text of a `lexipo.config.json`, which may have comments, a BOM, or be UTF-16.
 *
 * @throws A `LexipoError` with the line of each unknown key and wrong value.
 * @example
 * parseConfig('{ "domains": { "shop": { "catalogs": "po/{locale}.po" } } }').domains.shop;
 */
export function parseConfig(
  input: string | Uint8Array,
  { filename = CONFIG_NAME }: { filename?: string } = {},
): ProjectConfig {
  return parseConfigDocument(input, filename).value as ProjectConfig;
}
