import {
  type DiagnosticHandler,
  decodeText,
  fail,
  inFile,
  nearest,
  parseJson,
  parseJsonDocument,
  parseLocale,
  quoted,
} from '@lexipo/utils';
import { checkRules, isRecord } from '../context/check-rules.js';
import type { ContextRulesInit } from '../context/select.js';
import { own } from '../own.js';
import { parsePerlData } from './perl-data.js';

/** The settings that a file can hold. */
export interface FileConfig {
  contextRules?: ContextRulesInit;
  formatter?: 'PRINTI' | 'PRINTP';
  nativeLanguage?: string;
  html?: boolean;
}

/** Which file is being read, and for which domain. */
export interface ParseConfigOptions {
  /** The domain to take from a `lexipo.config.json` that has several. */
  domain?: string;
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
  if (/(^|[\\/])lexipo\.config\.json$/i.test(filename))
    return parseJsonDocument(input, { filename }).value;
  if (/\.json$/i.test(filename)) return parseJson(input, { filename });
  if (!/\.pl$/i.test(filename)) {
    fail('config-format', 'the name of a configuration file must end in .json or .pl');
  }
  return parsePerlData(typeof input === 'string' ? input : decodeText(input), filename);
}

/** What a project's `lexipo.config.json` says of one domain's messages. */
function settingsInProject(
  sourceLanguage: unknown,
  domains: Record<string, unknown>,
  domain: string | undefined,
): Record<string, unknown> {
  const names = Object.keys(domains);
  const name = domain ?? (names.length === 1 ? names[0] : undefined);
  const settings = name === undefined ? undefined : own(domains, name);
  if (!isRecord(settings)) {
    const problem = name === undefined ? 'name a domain' : `there is no domain ${quoted(name)}`;
    fail('config-no-domain', `${problem}; the file has ${names.map(quoted).join(', ') || 'none'}`);
  }
  return { nativeLanguage: sourceLanguage ?? null, contextRules: settings.contextRules ?? null };
}

/**
 * Reads and checks a domain's configuration file, or its part of a project's `lexipo.config.json`.
 * @throws A `LexipoError`: `config-bad-value`, `config-no-domain`, `context-bad-rule`, or a fault of syntax.
 */
export function parseDomainConfig(
  input: string | Uint8Array,
  { filename, domain, onDiagnostic }: ParseConfigOptions,
): FileConfig {
  return inFile(filename, () => {
    const data = parseData(input, filename);
    if (!isRecord(data)) fail('config-bad-value', 'the file must hold settings between { and }');
    const config: FileConfig = {};
    const settings = isRecord(data.domains)
      ? settingsInProject(data.sourceLanguage, data.domains, domain)
      : data;
    for (const [key, value] of Object.entries(settings)) {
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
