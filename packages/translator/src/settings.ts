import { type DiagnosticHandler, fail, readSettings, warnOnConsole } from '@lexipo/utils';
import type { Catalogs, Translator } from './catalogs/translator.js';
import {
  type FormatterHash,
  isTranslatorHash,
  settingsOfFormatter,
  type TranslatorHash,
  translatorOfHash,
} from './config/perl-hashes.js';
import { type ContextRulesInit, type HasContextRules, plainRules } from './context/select.js';
import { offsetOf } from './format/dates.js';
import type { FormatOptions, Formatter } from './format/options.js';
import type { Feature } from './kernel/steps.js';
import { attempt } from './warn.js';

/** The settings of a domain, for `createDomain`, `textdomain` and `configure`. */
export interface DomainConfig<Locale extends string = string, Native extends string = string>
  extends Omit<FormatOptions, 'locale' | 'formatLocale' | 'request'> {
  /** Catalogs or their loaders, by locale; or what `import.meta.glob` gives. */
  catalogs?: Catalogs<Locale>;
  /** Where the catalogs come from, in place of `catalogs`. */
  translator?: Translator<Locale> | TranslatorHash;
  /** Changes nothing here, where every feature is on. It lets a domain move between the entries. */
  use?: readonly Feature[];
  /** The rules for context tags such as `{name<gender}`, as data or as a `ContextRules`. */
  contextRules?: ContextRulesInit | HasContextRules;
  /** `'PRINTI'` by default. */
  formatter?: 'PRINTI' | 'PRINTP' | Formatter | FormatterHash;
  /** The language of the msgids; English by default. */
  nativeLanguage?: Native;
  /**
   * A `.json` or `.pl` file with defaults for these settings, or the project's
   * `lexipo.config.json`. Needs the `/node` entry.
   */
  config?: string | URL;
  /** Told of everything that makes a message fall back. By default, the console is. */
  onDiagnostic?: DiagnosticHandler;
}

/** The settings that a domain works with: checked, and with the defaults filled in. */
export interface Settings extends DomainConfig {
  translator?: Translator;
  formatter?: 'PRINTI' | 'PRINTP' | Formatter;
  contextRules?: ContextRulesInit;
  onDiagnostic: DiagnosticHandler;
}

export const DEFAULT_SETTINGS: Settings = { onDiagnostic: warnOnConsole };

const NAMES: readonly (keyof DomainConfig)[] = [
  'catalogs',
  'translator',
  'use',
  'contextRules',
  'formatter',
  'nativeLanguage',
  'config',
  'onDiagnostic',
  'modifiers',
  'serializers',
  'html',
  'timeZone',
];

/** Checks what a program has given. Throws `config-bad-value`. */
export function toSettings(given: DomainConfig): Settings {
  const { onDiagnostic } = given;
  const config = readSettings(given, NAMES, onDiagnostic, new Map([['conf', 'config' as const]]));
  if (config.formatter && typeof config.formatter === 'object') {
    Object.assign(config, settingsOfFormatter(config.formatter));
  }
  if (isTranslatorHash(config.translator)) {
    config.translator = translatorOfHash(config.translator, onDiagnostic);
  }
  const { formatter = 'PRINTI', contextRules, timeZone, translator } = config;
  if (formatter !== 'PRINTI' && formatter !== 'PRINTP' && typeof formatter !== 'function') {
    fail('config-bad-value', 'formatter must be PRINTI, PRINTP or a function');
  }
  if (translator && typeof (translator as Translator).load !== 'function') {
    fail('config-bad-value', 'translator must be a Translator, such as catalogTranslator({ nl })');
  }
  if (translator && config.catalogs) {
    fail('config-bad-value', 'give either catalogs or translator');
  }
  if (timeZone !== undefined && attempt(() => offsetOf(0, timeZone)) === undefined) {
    fail('config-bad-value', `unknown timeZone "${timeZone}"`);
  }
  const settings = { ...config, onDiagnostic: config.onDiagnostic ?? warnOnConsole } as Settings;
  if (contextRules) settings.contextRules = plainRules(contextRules);
  return settings;
}
