import { posix } from 'node:path';
import { besideCatalogs } from '../../domain.js';
import { outermost } from '../folders.js';
import { directoryOf, type FoundLayout } from '../layouts.js';
import type { Survey } from '../survey.js';
import type { Ecosystem } from './ecosystem.js';

/** Django loads no other names, and serves the second to scripts. */
const DOMAINS = {
  django: { preset: 'django' as const },
  djangojs: { preset: 'django' as const, scanners: ['js', 'vue', 'svelte'] },
};

const layoutIn = (folder: string, name: string, root: string): FoundLayout => ({
  pattern: posix.join(folder, `{locale}/LC_MESSAGES/${name}.po`),
  files: [],
  name,
  root,
});

/** Django looks in `LOCALE_PATHS`, and in the `locale` folder of each installed app. */
function firstLayouts(survey: Survey): FoundLayout[] {
  const usesDjango = (path: string): boolean =>
    /^\s*(?:from|import) django\b/m.test(survey.textOf(path));
  const [manage] = survey.find(/^manage\.py$/).filter(usesDjango);
  const settings = survey.find(/\.py$/).filter((path) => /settings/.test(path));
  const setting = settings.map((path) =>
    /^LOCALE_PATHS\b[^=]*=([^\])]*)/m.exec(survey.textOf(path)),
  );
  const parts = setting
    .find(Boolean)?.[1]
    ?.split(/,\s*(?=[\w.]+\s*[(/])/)[0]
    ?.match(/(?<=['"])[\w./-]+(?=['"])/g);
  if (manage && parts) {
    const root = posix.dirname(manage);
    return [layoutIn(posix.join(root, ...parts), 'django', root)];
  }
  const reader = survey.reader(DOMAINS.django);
  const apps = outermost(
    survey
      .find(/^(?:apps|models)\.py$/)
      .filter(usesDjango)
      .map(posix.dirname),
  );
  const marked = apps.filter((app) =>
    reader.sourcesIn(app).some((path) => reader.messagesIn(path).length > 0),
  );
  const [first] = marked.length > 0 ? marked : apps;
  if (!manage) return marked.map((app) => layoutIn(posix.join(app, 'locale'), 'django', app));
  // One app's catalog serves the whole site, as Django joins those of all apps.
  const root = posix.dirname(manage);
  return [layoutIn(posix.join(first ?? root, 'locale'), 'django', root)];
}

export const django: Ecosystem = {
  describe({ name, pattern, root }) {
    if ((name !== 'django' && name !== 'djangojs') || !pattern.includes('/LC_MESSAGES/'))
      return undefined;
    return {
      root: root ?? posix.dirname(directoryOf(pattern)),
      name,
      keys: DOMAINS[name],
      outputs: () => [besideCatalogs(pattern)],
    };
  },

  start(survey, existing) {
    const fresh = existing.length === 0 ? firstLayouts(survey) : [];
    if (existing.some(({ name }) => name === 'djangojs')) return fresh;
    const reader = survey.reader(DOMAINS.djangojs);
    const callsGettext = (path: string): boolean =>
      reader.takes(path) &&
      reader.messagesIn(path).length > 0 &&
      /gettext\(/.test(survey.textOf(path));
    const servers = [...existing, ...fresh].filter(({ name }) => name === 'django');
    const forScripts = servers.flatMap(({ pattern, root }) => {
      const folder = directoryOf(pattern);
      const app = root ?? posix.dirname(folder);
      const scripts = reader.sourcesIn(app);
      return scripts.some(callsGettext) ? [layoutIn(folder, 'djangojs', app)] : [];
    });
    return [...fresh, ...forScripts];
  },
};
