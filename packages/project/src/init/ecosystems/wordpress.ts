import { posix } from 'node:path';
import { UNNAMED } from '../../sources/settings.js';
import { byFrequency, foldersAbove, outermost } from '../folders.js';
import { directoryOf } from '../layouts.js';
import type { Survey } from '../survey.js';
import type { Ecosystem, Output, SettledDomain } from './ecosystem.js';
import { scriptOutputs } from './wordpress-json.js';

/** A plugin, a theme, or a package that only uses `@wordpress/i18n`. */
interface Extension {
  root: string;
  isTheme: boolean;
  /** The comment at the start of its main file. */
  headers: string;
}

const KEYS = { preset: 'wordpress' as const };
const USE_OF_I18N = /['"]@wordpress\/i18n['"]|\bwp\.i18n\b|\bload_(?:plugin|theme)_textdomain\b/;
/** WordPress reads no further for headers. */
const HEADER_BYTES = 8192;

const headerIn = (text: string, name: string): string | undefined =>
  new RegExp(`^[ \\t/*#@]*${name}:[ \\t]*([^\\s*]+)`, 'im').exec(text)?.[1];

function extensionAt(survey: Survey, root: string): Extension | undefined {
  const files = survey
    .find(/^style\.css$|\.php$/, root)
    .filter((path) => posix.dirname(path) === root);
  for (const file of files) {
    const headers = survey.textOf(file).slice(0, HEADER_BYTES);
    const isTheme = file.endsWith('.css');
    if (headerIn(headers, isTheme ? 'Theme Name' : 'Plugin Name'))
      return { root, isTheme, headers };
  }
  return undefined;
}

function withoutHeaders(survey: Survey, folder: string): Extension | undefined {
  const root = survey.packageOf(folder);
  const isUsed =
    survey.findText(/^package\.json$|\.(?:[jt]sx?|php)$/, USE_OF_I18N, root).length > 0;
  return isUsed ? { root, isTheme: false, headers: '' } : undefined;
}

function extensionAround(survey: Survey, folder: string): Extension | undefined {
  for (const root of foldersAbove(folder)) {
    const extension = extensionAt(survey, root);
    if (extension) return extension;
  }
  return withoutHeaders(survey, folder);
}

function nameOf(survey: Survey, { root, headers }: Extension): string | undefined {
  const reader = survey.reader(KEYS);
  const named = (): string[] =>
    byFrequency(
      reader
        .sourcesIn(root)
        .flatMap((path) => reader.messagesIn(path).map(({ domain = UNNAMED }) => domain)),
    );
  return headerIn(headers, 'Text Domain') ?? named().find((name) => name !== UNNAMED);
}

function outputsOf(survey: Survey, extension: Extension, domain: SettledDomain): Output[] {
  const folder = directoryOf(domain.layout.pattern);
  const usual = posix.join(folder, extension.isTheme ? '{locale}.mo' : '{domain}-{locale}.mo');
  const paths = domain.committed.filter((output) => typeof output === 'string');
  const moFiles = paths.some((path) => path.endsWith('.mo'))
    ? paths.filter((path) => path.endsWith('.mo'))
    : [usual];
  // WordPress prefers the PHP file to the MO file beside it.
  const phpFiles = moFiles.map((path) => path.replace(/\.mo$/, '.l10n.php'));
  return [...moFiles, ...phpFiles, ...scriptOutputs(survey, extension.root, domain)];
}

export const wordpress: Ecosystem = {
  describe({ pattern }, survey) {
    const extension = extensionAround(survey, directoryOf(pattern));
    if (!extension) return undefined;
    return {
      root: extension.root,
      name: nameOf(survey, extension),
      keys: KEYS,
      outputs: (domain) => outputsOf(survey, extension, domain),
    };
  },

  start(survey, existing) {
    if (existing.length > 0) return [];
    const folders = new Set(survey.find(/^style\.css$|\.php$/).map(posix.dirname));
    const roots = outermost([...folders].filter((folder) => extensionAt(survey, folder)));
    const found =
      roots.length > 0
        ? roots.map((root) => extensionAt(survey, root))
        : [withoutHeaders(survey, '.')];
    return found.flatMap((extension) => {
      if (!extension) return [];
      const folder = posix.join(
        extension.root,
        `./${headerIn(extension.headers, 'Domain Path') ?? 'languages'}`,
      );
      const pattern = posix.join(
        folder,
        extension.isTheme ? '{locale}.po' : '{domain}-{locale}.po',
      );
      return { pattern, files: [], pot: posix.join(folder, '{domain}.pot') };
    });
  },

  catalogsBeside(pot, survey) {
    const extension = extensionAround(survey, posix.dirname(pot));
    return extension && !extension.isTheme ? pot.replace(/\.pot$/, '-{locale}.po') : undefined;
  },
};
