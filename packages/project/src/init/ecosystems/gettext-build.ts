// Programs whose Meson, Autotools or CMake build has a `po` folder: GTK applications, above all.

import { posix } from 'node:path';
import { parseKeyword } from '@lexipo/extract';
import { unlessFaulty } from '../../unless-faulty.js';
import { foldersAbove, isInside } from '../folders.js';
import { directoryOf } from '../layouts.js';
import type { Survey } from '../survey.js';
import type { Conventions, Ecosystem } from './ecosystem.js';

const BUILD_FILES = ['POTFILES', 'POTFILES.in', 'Makevars', 'meson.build', 'CMakeLists.txt'];
const GLIB_FILES = /\.(?:ui|glade|blp|vala|gschema\.xml|gresource\.xml)(?:\.in)*$/;

const firstMatch = (text: string, pattern: RegExp): string | undefined => pattern.exec(text)?.[1];

/** The text of these files in each folder, from the catalogs' own upwards. */
const textsAbove = (survey: Survey, folder: string, ...names: string[]): string =>
  foldersAbove(folder)
    .flatMap((each) => names.map((name) => survey.textOf(posix.join(each, name))))
    .join('\n');

/** The value of a string, of `meson.project_name()` or of a variable that holds either. */
function mesonValue(expression: string, text: string, depth = 0): string | undefined {
  if (expression === 'meson.project_name()')
    return firstMatch(text, /^\s*project\s*\(\s*'([^']+)'/m);
  if (!/^\w+$/.test(expression) || depth > 3) return firstMatch(expression, /^'([^']+)'$/);
  const assigned = firstMatch(text, new RegExp(`^\\s*${expression}\\s*=\\s*(.+?)\\s*$`, 'm'));
  return assigned && mesonValue(assigned, text, depth + 1);
}

function nameOf(survey: Survey, folder: string): string | undefined {
  const meson = textsAbove(survey, folder, 'meson.build');
  const own = survey.textOf(posix.join(folder, 'meson.build'));
  const argument = firstMatch(own, /\.gettext\s*\(\s*('[^']*'|[\w.]+(?:\(\))?)\s*[,)]/);
  const makevars = survey.textOf(posix.join(folder, 'Makevars'));
  const autoconf = textsAbove(survey, folder, 'configure.ac', 'configure.in');
  return (
    (argument && mesonValue(argument, meson)) ??
    firstMatch(makevars, /^DOMAIN\s*=\s*([\w.+-]+)\s*$/m) ??
    firstMatch(autoconf, /^GETTEXT_PACKAGE=["']?([\w.+-]+)["']?\s*$/m)
  );
}

function keywordsOf(options: string): string[] {
  const texts = Array.from(
    options.matchAll(/(?:--keyword=|[\s']-k)([\w:,]+)/g),
    ([, text = '']) => text,
  );
  // Every scanner knows `_`.
  return [...new Set(texts)].filter(
    (text) => text !== '_' && unlessFaulty(() => parseKeyword(text)),
  );
}

/** The files that a list such as POTFILES names. Its paths start at some folder above it. */
function pathsIn(survey: Survey, file: string): string[] {
  // intltool writes `[type: gettext/glade]` before a path.
  const lines = survey
    .textOf(file)
    .replace(/^\s*\[.*\]|#.*/gm, '')
    .split(/[\r\n]/);
  return lines.flatMap((line) => {
    const paths = foldersAbove(posix.dirname(file)).map((top) => posix.join(top, line.trim()));
    return paths.find((path) => survey.has(path)) ?? [];
  });
}

function listedFiles(survey: Survey, folder: string): Conventions['listed'] {
  const names = ['POTFILES.in', 'POTFILES'];
  const file = names.map((name) => posix.join(folder, name)).find((path) => survey.has(path));
  return file === undefined ? undefined : { file, paths: pathsIn(survey, file) };
}

/** What the build files beside the catalogs say, if there are any. */
export function buildConventions(survey: Survey, folder: string): Conventions | undefined {
  if (!BUILD_FILES.some((name) => survey.has(posix.join(folder, name)))) return undefined;
  const options = ['Makevars', 'meson.build']
    .map((name) => survey.textOf(posix.join(folder, name)))
    .join('\n');
  // A second domain may be in a folder such as `po/extra`.
  const root = posix.dirname(
    foldersAbove(folder).find((each) => posix.basename(each) === 'po') ?? folder,
  );
  const isGlib =
    /preset\s*:\s*'glib'|\bC_:1c,2/.test(options) ||
    survey.ownFiles.some((path) => isInside(path, root) && GLIB_FILES.test(path));
  const keywords = keywordsOf(options).filter(
    (text) => !isGlib || !/^(?:N_|N?C_|Q_|g_\w+)(?::|$)/.test(text),
  );
  return {
    root,
    name: nameOf(survey, folder),
    keys: {
      preset: isGlib ? 'glib' : undefined,
      keywords,
      exclude: pathsIn(survey, posix.join(folder, 'POTFILES.skip')),
    },
    listed: listedFiles(survey, folder),
  };
}

export const gettextBuild: Ecosystem = {
  describe({ pattern }, survey) {
    const folder = directoryOf(pattern);
    const conventions = buildConventions(survey, folder);
    if (conventions) return conventions;
    const root = posix.dirname(folder);
    const hasGlibFiles =
      posix.basename(folder) === 'po' && survey.find(GLIB_FILES, root).length > 0;
    return hasGlibFiles ? { root, keys: { preset: 'glib' } } : undefined;
  },

  start(survey, existing) {
    if (existing.length > 0) return [];
    const folders = new Set(survey.find(/^(?:POTFILES(?:\.in)?|LINGUAS)$/).map(posix.dirname));
    if (folders.size === 0 && survey.has('meson.build') && survey.find(GLIB_FILES).length > 0)
      folders.add('po');
    return [...folders].map((folder) => ({
      pattern: posix.join(folder, '{locale}.po'),
      files: [],
      pot: posix.join(folder, '{domain}.pot'),
    }));
  },
};
