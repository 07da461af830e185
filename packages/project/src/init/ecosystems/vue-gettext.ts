import { posix } from 'node:path';
import { directoryOf } from '../layouts.js';
import type { Survey } from '../survey.js';
import type { Ecosystem } from './ecosystem.js';

const DEFAULT_FOLDER = 'src/language';

/** The text of its configuration, which is code and is never run. Undefined in any other package. */
function configOf(survey: Survey, root: string): string | undefined {
  const [file] = survey
    .find(/^gettext\.config\.[cm]?js$/, root)
    .filter((path) => posix.dirname(path) === root);
  if (file !== undefined) return survey.textOf(file);
  return survey.textOf(posix.join(root, 'package.json')).includes('"vue3-gettext"')
    ? ''
    : undefined;
}

export const vueGettext: Ecosystem = {
  describe({ pattern }, survey) {
    const folder = directoryOf(pattern);
    const config = configOf(survey, survey.packageOf(folder));
    if (config === undefined) return undefined;
    const jsonPath = /\bjsonPath\s*:\s*['"]([^'"]+)/.exec(config)?.[1];
    const path = /\bsplitJson\s*:\s*true/.test(config)
      ? posix.join(folder, jsonPath ?? '.', '{locale}.json')
      : posix.join(folder, jsonPath ?? 'translations.json');
    return {
      outputs: ({ committed }) =>
        committed.length > 0 ? committed : [{ format: 'vue3-gettext', path }],
    };
  },

  start(survey, existing) {
    if (existing.length > 0 || configOf(survey, '.') === undefined) return [];
    const pot = `${DEFAULT_FOLDER}/messages.pot`;
    return [{ pattern: `${DEFAULT_FOLDER}/{locale}.po`, files: [], pot, root: '.' }];
  },
};
