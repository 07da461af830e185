import { posix } from 'node:path';
import { besideCatalogs } from '../../domain.js';
import { isInExamples } from '../../sources/own-code.js';
import { foldersAbove, outermost } from '../folders.js';
import { directoryOf, type FoundLayout } from '../layouts.js';
import type { Survey } from '../survey.js';
import type { Ecosystem } from './ecosystem.js';

/** Django loads no other names, and serves the second to scripts. */
const DOMAINS = {
  django: { preset: 'django' as const },
  djangojs: { preset: 'django' as const, scanners: ['js', 'vue', 'svelte'] },
};

const IMPORT = /^\s*(?:from|import) django\b/m;
const LOCALE_PATHS = /^LOCALE_PATHS\b[^=]*=([^\])]*)/m;

const layoutIn = (folder: string, name: string, root: string): FoundLayout => ({
  pattern: posix.join(folder, `{locale}/LC_MESSAGES/${name}.po`),
  files: [],
  name,
  root,
});

/** The first folder of `LOCALE_PATHS`, from the strings in an expression such as `BASE_DIR / 'locale'`. */
function localePathOf(survey: Survey): string | undefined {
  const [file] = survey.findText(/\.py$/, LOCALE_PATHS);
  const list = file === undefined ? undefined : LOCALE_PATHS.exec(survey.textOf(file))?.[1];
  const [first = ''] = list?.split(/,\s*(?=[\w.]+\s*[(/])/) ?? [];
  const parts = Array.from(first.matchAll(/['"]([\w./-]+)['"]/g), ([, part = '']) => part);
  return parts.length > 0 ? posix.join(...parts) : undefined;
}

/** Django looks in `LOCALE_PATHS`, and in the `locale` folder of each installed app. */
function firstLayouts(survey: Survey): FoundLayout[] {
  const reader = survey.reader(DOMAINS.django);
  const apps = outermost(survey.findText(/^(?:apps|models)\.py$/, IMPORT).map(posix.dirname));
  const marked = apps.filter((app) =>
    reader.sourcesIn(app).some((path) => reader.messagesIn(path).length > 0),
  );
  const [manage] = survey.findText(/^manage\.py$/, IMPORT).filter((path) => !isInExamples(path));
  if (manage === undefined)
    return marked.map((app) => layoutIn(posix.join(app, 'locale'), 'django', app));
  const root = posix.dirname(manage);
  const configured = localePathOf(survey);
  // One app's catalog can serve the whole site, because Django joins those of all apps.
  const folder =
    configured === undefined
      ? posix.join(marked[0] ?? apps[0] ?? root, 'locale')
      : posix.join(root, configured);
  return [layoutIn(folder, 'django', root)];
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
    const appOf = ({ pattern, root }: FoundLayout): string =>
      root ?? posix.dirname(directoryOf(pattern));
    // A script belongs to the innermost app that has catalogs.
    const ownerOf = (path: string): string | undefined =>
      foldersAbove(path).find((folder) => servers.some((layout) => appOf(layout) === folder));
    const owners = new Set(
      servers.length > 0 ? reader.sourcesIn('.').filter(callsGettext).map(ownerOf) : [],
    );
    const forScripts = servers
      .filter((layout) => owners.has(appOf(layout)))
      .map((layout) => layoutIn(directoryOf(layout.pattern), 'djangojs', appOf(layout)));
    return [...fresh, ...forScripts];
  },
};
