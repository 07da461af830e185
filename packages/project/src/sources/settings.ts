// The settings of a scan. A fault in one is found before any file is read, and gets its line.
import { type Keyword, parseKeyword, scanTemplate } from '@lexipo/extract';
import { BUILT_IN_LANGUAGES } from '@lexipo/extract/node';
import { ContextRules } from '@lexipo/translator';
import { createCodec, fail, LexipoError, quoted } from '@lexipo/utils';
import { didYouMean } from '../config/validate.js';
import type { ProjectDomain } from '../domain.js';
import type { Project } from '../project.js';

export interface ScanSettings {
  keywords: Keyword[];
  contextRules: ContextRules;
  /** The kind of source for each `language`, however that is spelt. */
  kinds: Map<string | undefined, string>;
}

function kindNamed(name: string): string {
  const known = BUILT_IN_LANGUAGES.map((language) => language.name);
  const language = BUILT_IN_LANGUAGES.find((each) =>
    [each.name, ...(each.aliases ?? [])].includes(name),
  );
  const hint = didYouMean(name, known) || `; use one of ${known.join(', ')}`;
  return language?.name ?? fail('config-bad-value', `unknown language ${quoted(name)}${hint}`);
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
  const { keywords = [], sources = [] } = settings;
  const kinds: ScanSettings['kinds'] = new Map();
  for (const [index, source] of sources.entries()) {
    if (typeof source === 'string') continue;
    const { language, pattern, charset } = source;
    if (language)
      at(['sources', index, 'language'], () => kinds.set(language, kindNamed(language)));
    if (pattern) at(['sources', index, 'pattern'], () => scanTemplate('', { pattern }));
    if (charset) at(['sources', index, 'charset'], () => createCodec(charset));
  }
  const rules = settings.contextRules as ContextRules['rules'] | undefined;
  return {
    keywords: keywords.map((text, index) => at(['keywords', index], () => parseKeyword(text))),
    contextRules: at(['contextRules'], () => new ContextRules(rules)),
    kinds,
  };
}
