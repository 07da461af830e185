// The corpus keeps each project's files in one flat folder. This puts them back where that kind of
// project has them.
import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratch, shared } from '../environment.js';

/** The first pattern that fits a file's name gives its path. */
type Moves = [RegExp, string][];

const into = (folder: string): Moves => [[/^.*$/, `${folder}/$&`]];

const MOVES: Record<string, Moves> = {
  'delphi-gettext': [
    [/^([^_]+)_de_(.*)$/, '$1/locale/de/LC_MESSAGES/$2'],
    [/^([^_]+)_(.*)$/, '$1/$2'],
  ],
  'django-rest-framework': [[/^(.*)_(django\.po)$/, 'rest_framework/locale/$1/LC_MESSAGES/$2']],
  git: [
    [/^git-gui_po_glossary_(.*)$/, 'git-gui/po/glossary/$1'],
    [/^(.*)_po_(.*)$/, '$1/po/$2'],
    ...into('po'),
  ],
  multimc: into('translations'),
  phanpy: into('src/locales'),
  'php-addressbook': into('translations'),
  poedit: into('locales'),
  sphinx: [[/^(.*)_(sphinx\.po)$/, 'sphinx/locale/$1/LC_MESSAGES/$2'], ...into('sphinx/locale')],
  vim: into('src/po'),
  'winmerge-bom': [[/^([^_]+)_(.*)$/, 'Translations/$1/$2']],
  wordpress: into('wp-content/languages'),
};

export interface LaidOutProject {
  name: string;
  root: string;
  /** The languages' files, from the root. */
  catalogs: string[];
}

/** Delphi's templates and lists of ignored texts also end in `.po`. */
const isCatalog = (project: string, path: string): boolean =>
  path.endsWith('.po') && (project !== 'delphi-gettext' || path.includes('LC_MESSAGES'));

export function layOutCorpus(): LaidOutProject[] {
  const parent = scratch();
  return readdirSync(shared('corpus')).map((name) => {
    const root = join(parent, name);
    const paths = readdirSync(shared('corpus', name)).map((file) => {
      const [pattern, target] = (MOVES[name] ?? into('po')).find(([each]) => each.test(file))!;
      const path = file.replace(pattern, target);
      mkdirSync(dirname(join(root, path)), { recursive: true });
      copyFileSync(shared('corpus', name, file), join(root, path));
      return path;
    });
    return { name, root, catalogs: paths.filter((path) => isCatalog(name, path)) };
  });
}
