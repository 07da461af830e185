import { type Keyword, type KeywordTable, keywordTable, parseKeyword } from '../keywords.js';
import type { ScanOptions } from '../scanner.js';
import { Renamings } from './renaming.js';

const LEXIPO_FAMILY =
  '__ __x __n:1,2 __nx:1,2 __xn:1,2 __p:1c,2 __px:1c,2 __np:1c,2,3 __npx:1c,2,3 N__ N__n:1,2 N__w ' +
  '__r __nr:1,2 __pr:1c,2 __npr:1c,2,3';

const GETTEXT_FAMILY =
  '_ gettext ngettext:1,2 pgettext:1c,2 npgettext:1c,2,3 ' +
  'dgettext:1d,2 dngettext:1d,2,3 dpgettext:1d,2c,3 dnpgettext:1d,2c,3,4 ' +
  'dcgettext:1d,2 dcngettext:1d,2,3 dcpgettext:1d,2c,3 dcnpgettext:1d,2c,3,4';

const VUE_GETTEXT_FAMILY = '$gettext $ngettext:1,2 $pgettext:1c,2 $npgettext:1c,2,3';

let builtIn: Keyword[] | undefined;

/** The markers that need no `--keyword`. */
export function builtInKeywords(): readonly Keyword[] {
  builtIn ??= `${LEXIPO_FAMILY} ${GETTEXT_FAMILY} ${VUE_GETTEXT_FAMILY}`
    .split(' ')
    .map((text) => parseKeyword(text));
  return builtIn;
}

const ownName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

// A called name is followed by `(` or a template, or by `?.`, `!`, `<T>`, `as T`, `.call`,
// `.apply`, a comment, or the end of `(0, i18n._)` or `i18n['_']`.
const AFTER_CALLEE = String.raw`['"]|\s*[(?!</)\x60]|\s+(?:as|satisfies)\b|\.(?:call|apply)\b`;

/** The markers of a scan, with searches of the text that tell when a source need not be parsed. */
export class Markers {
  readonly table: KeywordTable;
  /** The markers' own names, without the objects before them, as a regex alternation. */
  readonly names: string;
  /** The most parts that a marker's name has: two for `i18n.t`. */
  readonly maxParts: number;
  readonly #mention: RegExp;
  readonly #call: RegExp;
  readonly #renamings: Renamings;

  constructor(table: KeywordTable) {
    const fullNames = [...table.keys()];
    this.table = table;
    this.names = fullNames.map((name) => ownName(name).replace(/\W/g, '\\$&')).join('|') || '(?!)';
    this.maxParts = fullNames.reduce((max, name) => Math.max(max, name.split('.').length), 1);
    this.#mention = new RegExp(`(?<![\\w$])(?:${this.names}|textdomain|createDomain)(?![\\w$])`);
    this.#call = new RegExp(
      `(?<![\\w$])(?:${this.names}|textdomain|createDomain)(?:${AFTER_CALLEE})`,
    );
    this.#renamings = new Renamings(table, this.names);
  }

  /** A quick search for the markers' names. Most files have none, and need no slower test. */
  areMentionedIn(source: string): boolean {
    return this.#mention.test(source);
  }

  /** False if the source cannot call a marker by its own name, nor name a domain. */
  mayBeCalledIn(source: string): boolean {
    return this.#call.test(source);
  }

  /** False if the source cannot give a marker another name. */
  mayBeRenamedIn(source: string): boolean {
    return this.#renamings.mayBeIn(source);
  }
}

let last: { key: string; markers: Markers } | undefined;

/** The markers for these options. A run asks for the same ones for each of its files. */
export function markersFor(options: ScanOptions): Markers {
  const key = JSON.stringify([options.keywords, options.defaultKeywords]);
  if (last?.key !== key) {
    last = { key, markers: new Markers(keywordTable(builtInKeywords(), options)) };
  }
  return last.markers;
}

const DOMAIN_CALL = new RegExp(`(?<![\\w$])(?:textdomain|createDomain)(?:${AFTER_CALLEE})`);

/** False if the source names no domain of its own. */
export function mayNameDomain(source: string): boolean {
  return DOMAIN_CALL.test(source);
}

/** Whether a script or a component seems to call a marker. */
export function scriptHasMarkers(source: string, options: ScanOptions): boolean {
  return markersFor(options).mayBeCalledIn(source);
}
