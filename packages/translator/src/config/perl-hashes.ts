// Log::Report lets a domain describe its formatter and its translator by a hash of their options.
import { type DiagnosticHandler, fail, readSettings } from '@lexipo/utils';
import type { Translator } from '../catalogs/translator.js';
import type { FormatOptions } from '../format/options.js';
import { host } from '../host.js';

/** The options of String::Print, in place of a formatter. */
export interface FormatterHash extends Pick<FormatOptions, 'modifiers' | 'serializers'> {
  class?: 'String::Print';
  /** `sprinti` by default. */
  method?: 'sprinti' | 'sprintp';
  encodeFor?: 'HTML';
}

/** The arguments of `directoryTranslator`, in place of a translator. Needs the `/node` entry. */
export interface TranslatorHash {
  lexicons: string | URL | readonly (string | URL)[];
  charset?: string;
  useFuzzy?: boolean;
}

export function isTranslatorHash(value: unknown): value is TranslatorHash {
  if (typeof value !== 'object' || value === null || 'load' in value) return false;
  return 'lexicons' in value || 'lexicon' in value;
}

export function settingsOfFormatter(
  given: FormatterHash,
): FormatOptions & { formatter: 'PRINTI' | 'PRINTP' } {
  const names = ['class', 'method', 'modifiers', 'serializers', 'encodeFor'] as const;
  // An option that was passed over, such as `html`, could leave values unescaped.
  const hash = readSettings(given, names, ({ message }) =>
    fail('config-bad-value', `formatter must be PRINTI, PRINTP, a function or a hash: ${message}`),
  );
  const { method = 'sprinti', modifiers, serializers, encodeFor } = hash;
  const isKnown =
    (hash.class ?? 'String::Print') === 'String::Print' &&
    /^sprint[ip]$/.test(method) &&
    /^html$/i.test(encodeFor ?? 'HTML');
  if (!isKnown) {
    fail('config-bad-value', "a formatter other than String::Print's must be a function");
  }
  if (Array.isArray(modifiers) || (serializers && !Array.isArray(serializers))) {
    fail('config-bad-value', 'modifiers must be functions by name, and serializers a list');
  }
  return {
    formatter: method === 'sprintp' ? 'PRINTP' : 'PRINTI',
    ...(modifiers && { modifiers }),
    ...(serializers && { serializers }),
    ...(encodeFor && { html: true }),
  };
}

export function translatorOfHash(
  given: TranslatorHash,
  onDiagnostic: DiagnosticHandler | undefined,
): Translator {
  const names = ['lexicons', 'charset', 'useFuzzy'] as const;
  const aliases = new Map([['lexicon', 'lexicons' as const]]);
  const { lexicons, charset, useFuzzy } = readSettings(given, names, onDiagnostic, aliases);
  if (!host.directoryTranslator) fail('config-needs-node', 'lexicons needs the /node entry');
  return host.directoryTranslator(lexicons, { charset, useFuzzy });
}
