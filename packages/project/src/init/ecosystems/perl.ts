import { posix } from 'node:path';
import { byFrequency } from '../folders.js';
import { directoryOf } from '../layouts.js';
import type { Survey } from '../survey.js';
import { committedOr, type Ecosystem } from './ecosystem.js';

const USE =
  /^\s*use\s+Locale::TextDomain(?:::UTF8)?\s*(?:[\d.]+\s*)?\(?\s*(?:qw?\s*\W\s*|['"])([\w.+-]+)/m;

const domainsIn = (survey: Survey, root: string): string[] =>
  byFrequency(
    survey
      .findText(/\.p[lm]$/, USE, root)
      .flatMap((path) => USE.exec(survey.textOf(path))?.[1] ?? []),
  );

/** Locale::TextDomain looks in `LocaleData` along `@INC`, and in the distribution's shared folder. */
export const perlTextDomain: Ecosystem = {
  describe({ pattern }, survey) {
    const folder = directoryOf(pattern);
    const root = survey.packageOf(folder);
    const names = domainsIn(survey, root);
    if (names.length === 0) return undefined;
    const loadedFrom =
      posix.basename(folder) === 'share' ? `${folder}/locale` : posix.join(root, 'lib/LocaleData');
    return {
      name: names.length === 1 ? names[0] : undefined,
      outputs: committedOr(`${loadedFrom}/{locale}/LC_MESSAGES/{domain}.mo`),
    };
  },
};
