import { type Keyword, type KeywordTable, parseKeyword } from '../keywords.js';

const LEXIPO_FAMILY =
  '__ __x __n:1,2 __nx:1,2 __xn:1,2 __p:1c,2 __px:1c,2 __np:1c,2,3 __npx:1c,2,3 N__ N__n:1,2 N__w';

const GETTEXT_FAMILY =
  '_ gettext ngettext:1,2 pgettext:1c,2 npgettext:1c,2,3 ' +
  'dgettext:1d,2 dngettext:1d,2,3 dpgettext:1d,2c,3 dnpgettext:1d,2c,3,4 ' +
  'dcgettext:1d,2 dcngettext:1d,2,3 dcpgettext:1d,2c,3 dcnpgettext:1d,2c,3,4';

let builtIn: Keyword[] | undefined;

export function builtInKeywords(): readonly Keyword[] {
  builtIn ??= `${LEXIPO_FAMILY} ${GETTEXT_FAMILY}`.split(' ').map((text) => parseKeyword(text));
  return builtIn;
}

/** These functions know no context tags: they look a msgid up as it stands. */
export function isGettextFamily(name: string): boolean {
  return name === '_' || name.endsWith('gettext');
}

/** The markers' own names, without the objects before them, as a regex alternation. */
export function markerNames(table: KeywordTable): string {
  const names = Array.from(table.keys(), (name) => name.slice(name.lastIndexOf('.') + 1));
  return names.map((name) => name.replace(/\W/g, '\\$&')).join('|') || '(?!)';
}

/**
 * False if the source cannot call a marker, which spares parsing it. A called name is followed by
 * `(`, or by `?.`, `!`, `<T>`, `as T`, a comment, or the end of `(0, i18n._)` or `i18n['_']`.
 */
export function mayCallMarker(source: string, table: KeywordTable): boolean {
  const after = `['"\`]|\\s*[(?!</)]|\\s+(?:as|satisfies)\\b`;
  return new RegExp(`(?<![\\w$])(?:${markerNames(table)}|textdomain)(?:${after})`).test(source);
}

/** If so, the variables of the whole file matter, and not only the calls of markers. */
export function mayNameDomain(source: string, table: KeywordTable): boolean {
  const takesDomain = (keyword: Keyword): boolean =>
    keyword.domain !== undefined && source.includes(keyword.name.split('.').at(-1)!);
  return source.includes('textdomain') || [...table.values()].flat().some(takesDomain);
}
