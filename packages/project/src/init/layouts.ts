// Works out from the paths of a project's PO files how they are laid out, and in which domains.
import { posix } from 'node:path';
import { pluralFormsFor } from '@lexipo/core';
import { parseLocale } from '@lexipo/utils';
import { couldNameLanguage, isLocaleName } from '../languages.js';
import { Layout } from '../layout.js';

/** The catalogs of one domain. */
export interface FoundLayout {
  pattern: string;
  files: string[];
  pot?: string;
  /** The domain's name, if a path gives it. */
  name?: string;
  /** For a domain without files: the folder that holds its program, if that is known. */
  root?: string;
}

const GENERIC_NAME =
  /^(?:\.|po|pot|locales?|lang(?:uage)?s?|i18n|l10n|intl|nls|translations?|template|english|gettext|catalogs?|src|LC_MESSAGES)$/i;

export const stemOf = (path: string): string => posix.basename(path, posix.extname(path));

/** How sure it is that a piece of a path is a locale; 0 if it is none. */
function weightOf(piece: string, isWholeEnd: boolean, hasLanguage: () => boolean): number {
  const { language = '', variant, script } = parseLocale(piece) ?? {};
  if (isLocaleName(piece) && pluralFormsFor(language) && piece.startsWith(language)) {
    // `nl_shop` also reads as a locale, with a script or a variant.
    const isOdd = variant !== undefined || (script !== undefined && !piece.includes(script));
    return isOdd ? 2 : 3 + piece.length / 100;
  }
  if (GENERIC_NAME.test(piece)) return 0;
  const isPossible = isLocaleName(piece) || (isWholeEnd && couldNameLanguage(piece));
  return isPossible && hasLanguage() ? 1 : 0;
}

/** Each way to read a path as a layout, with its weight. */
function* possibleLayoutsOf(path: string, hasLanguage: () => boolean): Generator<[string, number]> {
  const stem = path.slice(0, path.lastIndexOf('.'));
  const starts = [...stem.matchAll(/(?<![^/_.-])[^/_.-]/g)].map(({ index }) => index);
  const ends = [...stem.matchAll(/[^/_.-](?![^/_.-])/g)].map(({ index }) => index + 1);
  for (const start of starts) {
    for (const end of ends) {
      const piece = stem.slice(start, end);
      if (end <= start || piece.includes('/')) continue;
      const weight = weightOf(piece, end === stem.length, hasLanguage);
      if (weight === 0) continue;
      const before = path.slice(0, start);
      yield [`${before}{locale}${path.slice(end)}`, weight];
      // As in `nl/shop.nl.po`.
      const twice = `/${before}`.replace(`/${piece}/`, '/{locale}/').slice(1);
      if (twice !== before) yield [`${twice}{locale}${path.slice(end)}`, weight + 0.5];
    }
  }
}

/** Takes the layout that explains the most files, then the best for the rest, and so on. */
export function findLayouts(
  paths: readonly string[],
  declaresLanguage: (path: string) => boolean,
): FoundLayout[] {
  const candidates = new Map<string, { files: string[]; score: number }>();
  for (const path of paths) {
    let hasLanguage: boolean | undefined;
    for (const [pattern, weight] of possibleLayoutsOf(
      path,
      () => (hasLanguage ??= declaresLanguage(path)),
    )) {
      const candidate = candidates.get(pattern) ?? { files: [], score: 0 };
      candidates.set(pattern, candidate);
      candidate.files.push(path);
      candidate.score += weight;
    }
  }
  const explained = new Set<string>();
  const layouts: FoundLayout[] = [];
  for (const [pattern, { files }] of [...candidates]
    .reverse()
    .sort(([, a], [, b]) => b.score - a.score)) {
    if (files.some((file) => explained.has(file))) continue;
    for (const file of files) explained.add(file);
    layouts.push({ pattern, files, name: nameInFile(pattern) });
  }
  return layouts.sort((a, b) => (a.pattern < b.pattern ? -1 : 1));
}

function nameInFile(pattern: string): string | undefined {
  return stemOf(pattern).replace(/[_.-]?\{locale\}[_.-]?/, '') || undefined;
}

/** The deepest folder that holds the files of all languages. */
export const directoryOf = (pattern: string): string =>
  posix.dirname(pattern.slice(0, pattern.indexOf('{locale}') + 1));

export const localesOf = ({ pattern, files }: FoundLayout): string[] =>
  files.flatMap((path) => new Layout(pattern, '').localeIn(path) ?? []);

function distance(pattern: string, pot: string): number {
  return posix.relative(directoryOf(pattern), posix.dirname(pot)).split('/').filter(Boolean).length;
}

/** Gives each layout its template: one of its name nearby, or else the only one in its folder. */
export function assignTemplates(
  layouts: readonly FoundLayout[],
  templates: readonly string[],
): void {
  // A `shop.po` is a template only if there is no `shop.pot`.
  const isPot = (path: string): number => Number(path.endsWith('.pot'));
  const free = new Set(templates.toSorted((a, b) => isPot(b) - isPot(a)));
  const assign = (
    fits: (layout: FoundLayout, pot: string) => boolean,
    mustBeAlone = false,
  ): void => {
    for (const layout of layouts.filter(({ pot }) => pot === undefined)) {
      const [first, second] = [...free].filter((pot) => fits(layout, pot));
      if (first === undefined || (mustBeAlone && second !== undefined)) continue;
      layout.pot = first;
      free.delete(first);
    }
  };
  const isNamedAlike = ({ name, pattern }: FoundLayout, pot: string): boolean =>
    stemOf(pot).replace(/\.utf-?8$/i, '') === (name ?? posix.basename(directoryOf(pattern)));
  for (const maxDistance of [0, 1, 2]) {
    assign(
      (layout, pot) => isNamedAlike(layout, pot) && distance(layout.pattern, pot) <= maxDistance,
    );
  }
  for (const maxDistance of [0, 1]) {
    const isNear = ({ name, pattern }: FoundLayout, pot: string): boolean =>
      distance(pattern, pot) <= maxDistance &&
      pot.endsWith('.pot') &&
      (maxDistance === 0 ||
        !posix.dirname(pot).startsWith(`${directoryOf(pattern)}/`) ||
        /templates?\//.test(pot)) &&
      (name === undefined || stemOf(pot).startsWith(name) || GENERIC_NAME.test(stemOf(pot)));
    assign(isNear, true);
  }
  const isOnlyOfItsName = (layout: FoundLayout): boolean =>
    layout.name !== undefined &&
    layouts.every((other) => other === layout || other.name !== layout.name);
  assign(
    (layout, pot) => isOnlyOfItsName(layout) && pot.endsWith('.pot') && isNamedAlike(layout, pot),
    true,
  );
}

/** The name that a layout's paths suggest for its domain, if they suggest one. */
export function domainNameOf({ name, pot, pattern }: FoundLayout): string | undefined {
  const folders = directoryOf(pattern).split('/');
  const nearest = folders.at(-1) === 'po' ? folders.slice(-2, -1) : folders.slice(-1);
  return (
    name ??
    [stemOf(pot ?? '.').replace(/\.utf-?8$/i, ''), ...nearest].find(
      (each) => !GENERIC_NAME.test(each) && !each.includes('{'),
    )
  );
}
