// The settings of a scan. A fault in one is found before any file is read, and gets its line.
import { type Keyword, type Language, parseKeyword, scanTemplate } from '@lexipo/extract';
import { findLanguage, LANGUAGES } from '@lexipo/extract/internal';
import { BUILT_IN_LANGUAGES, type ProcessOptions } from '@lexipo/extract/node';
import { ContextRules } from '@lexipo/translator';
import { createCodec, fail, LexipoError, quoted } from '@lexipo/utils';
import type { SourceKeys } from '../config/source-keys.js';
import { didYouMean } from '../config/validate.js';
import type { ProjectDomain } from '../domain.js';
import { PRESETS, type Preset } from '../presets.js';
import type { Project } from '../project.js';

/** Stands for "no domain is named", so that domains which share a file can share its scan. */
export const UNNAMED = '{domain}';

export interface ScanSettings {
  /** What folders and globs yield. */
  languages: readonly Language[];
  /** The options that all of the domain's files share. */
  options: ProcessOptions;
  contextRules: ContextRules;
}

export function configuredLanguage(name: string): Language {
  const known = LANGUAGES.map((language) => language.name);
  const hint = (): string => didYouMean(name, known) || `; use one of ${known.join(', ')}`;
  return (
    findLanguage(name) ?? fail('config-bad-value', `unknown language ${quoted(name)}${hint()}`)
  );
}

const parseKeywords = (texts: readonly string[] = []): Keyword[] =>
  texts.map((text) => parseKeyword(text));

function keywordsOf({ keywords }: Preset): Record<string, Keyword[]> {
  const byLanguage = Object.entries(keywords);
  return Object.fromEntries(byLanguage.map(([name, texts]) => [name, parseKeywords(texts)]));
}

/** For a look at files whose ecosystem nobody has named. Scripts keep their built-in markers. */
export function keywordsOfAllPresets(): Record<string, Keyword[]> {
  const all: Record<string, Keyword[]> = {};
  for (const preset of Object.values(PRESETS)) {
    for (const [name, keywords] of Object.entries(keywordsOf(preset))) {
      if (BUILT_IN_LANGUAGES.some((language) => language.name === name)) continue;
      all[name] = [...(all[name] ?? []), ...keywords];
    }
  }
  return all;
}

export function languagesOf({ scanners, preset }: SourceKeys): readonly Language[] {
  const names = scanners ?? (preset && PRESETS[preset].scanners);
  return names?.flatMap((name) => findLanguage(name) ?? []) ?? BUILT_IN_LANGUAGES;
}

/** A domain's own keys add to its preset's keywords, and replace its other settings. */
export function scanOptionsOf(keys: SourceKeys): ProcessOptions {
  const { defaultKeywords } = keys;
  const preset = keys.preset && PRESETS[keys.preset];
  return {
    domain: UNNAMED,
    scanners: languagesOf(keys).map(({ name }) => name),
    keywords: parseKeywords(keys.keywords),
    keywordsByLanguage: preset && defaultKeywords !== false ? keywordsOf(preset) : undefined,
    defaultKeywords,
    commentTags: keys.commentTags ?? preset?.commentTags,
    formatArguments: preset?.formatArguments,
    jinja: { ...preset?.jinja, ...keys.jinja },
    omittedDomain: preset?.omittedDomain,
  };
}

export function scanSettingsOf(project: Project, { name, settings }: ProjectDomain): ScanSettings {
  const at = <Result>(keys: (string | number)[], action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      const location = project.locate('domains', name, ...keys);
      throw new LexipoError(error.diagnostics.map((found) => ({ ...found, ...location })));
    }
  };
  const { keywords = [], scanners = [], sources = [] } = settings;
  for (const [index, text] of keywords.entries()) at(['keywords', index], () => parseKeyword(text));
  for (const [index, text] of scanners.entries()) {
    at(['scanners', index], () => configuredLanguage(text));
  }
  for (const [index, source] of sources.entries()) {
    if (typeof source === 'string') continue;
    const { language, pattern, charset } = source;
    if (language) at(['sources', index, 'language'], () => configuredLanguage(language));
    if (pattern) at(['sources', index, 'pattern'], () => scanTemplate('', { pattern }));
    if (charset) at(['sources', index, 'charset'], () => createCodec(charset));
  }
  const rules = settings.contextRules as ContextRules['rules'] | undefined;
  return {
    languages: languagesOf(settings),
    options: scanOptionsOf(settings),
    contextRules: at(['contextRules'], () => new ContextRules(rules)),
  };
}
