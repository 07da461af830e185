import {
  type DiagnosticHandler,
  decodeText,
  fail,
  inFile,
  nearest,
  parseJson,
  parseLocale,
  quoted,
} from '@lexipo/utils';
import { checkRules, isRecord } from '../context/check-rules.js';
import type { ContextRulesInit } from '../context/select.js';
import { parsePerlData } from './perl-data.js';

/** The settings that a file can hold. */
export interface FileConfig {
  contextRules?: ContextRulesInit;
  formatter?: 'PRINTI' | 'PRINTP';
  nativeLanguage?: string;
  html?: boolean;
}

export interface ParseConfigOptions {
  /** Its extension, `.json` or `.pl`, says what the syntax is. */
  filename: string;
  /** Told of unknown settings. */
  onDiagnostic?: DiagnosticHandler;
}

const SETTINGS = ['context_rules', 'formatter', 'native_language', 'html'];

function wrong(key: string, expected: string): never {
  return fail('config-bad-value', `${quoted(key)} must be ${expected}`);
}

function readSetting(key: string, value: unknown): FileConfig | undefined {
  switch (key) {
    case 'context_rules':
    case 'contextRules':
      checkRules(value);
      return { contextRules: value };
    case 'formatter':
      if (value !== 'PRINTI' && value !== 'PRINTP') wrong(key, '"PRINTI" or "PRINTP"');
      return { formatter: value };
    case 'native_language':
    case 'nativeLanguage':
      if (typeof value !== 'string' || !parseLocale(value)) wrong(key, 'a locale, such as "en_US"');
      return { nativeLanguage: value };
    case 'html':
      // Perl has no true and false.
      if (![true, false, 1, 0].includes(value as 0)) wrong(key, 'true or false');
      return { html: Boolean(value) };
    default:
      return undefined;
  }
}

function parseData(input: string | Uint8Array, filename: string): unknown {
  if (/\.json$/i.test(filename)) return parseJson(input, { filename });
  if (!/\.pl$/i.test(filename)) {
    fail('config-format', 'the name of a configuration file must end in .json or .pl');
  }
  return parsePerlData(typeof input === 'string' ? input : decodeText(input), filename);
}

/** Reads and checks the text of a domain's configuration file. */
export function parseDomainConfig(
  input: string | Uint8Array,
  { filename, onDiagnostic }: ParseConfigOptions,
): FileConfig {
  return inFile(filename, () => {
    const data = parseData(input, filename);
    if (!isRecord(data)) fail('config-bad-value', 'the file must hold settings between { and }');
    const config: FileConfig = {};
    for (const [key, value] of Object.entries(data)) {
      const setting = value === null ? {} : readSetting(key, value);
      Object.assign(config, setting);
      if (setting || key === '$schema') continue;
      const guess = nearest(key, SETTINGS);
      const message = `unknown setting ${quoted(key)}${guess ? `; did you mean "${guess}"?` : ''}`;
      onDiagnostic?.({ code: 'config-unknown-key', severity: 'warning', message, file: filename });
    }
    return config;
  });
}
