// A marker under another name can only be found in the whole tree, which costs several times what
// the calls alone do. This look at the text tells the sources that certainly have no such name.
import { isGettextFamily, type KeywordTable } from '../keywords.js';

/** The end of `t = i18n.__` and of `t = i18n.__.bind(i18n)`. */
const ASSIGNED = String.raw`(?<=[.=]\s{0,80}[\w$]{1,80})(?:\.bind\b|[ \t]*(?:[,;}\r\n]|$))`;
/** What follows the colon of `{ __: t }`. A parameter's type, as in `(_: Event)`, is no new name. */
const PROPERTY = String.raw`(?<![(?]\s{0,80}[\w$]{1,80})\s*:(?!\s*[\d'"\x60([{])`;
const NEW_NAME = /\s*([\w$]+)/y;
const ASSIGNED_NAME = /(?<=([\w$]+)\s*=[^=;,]{1,200})/y;

function nameAt(pattern: RegExp, source: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[1];
}

/** Finds the places where a source may give a marker another name. */
export class Renamings {
  readonly #table: KeywordTable;
  readonly #pattern: RegExp;

  /** `names` are those of the markers, as a regex alternation. */
  constructor(table: KeywordTable, names: string) {
    this.#table = table;
    const after = String.raw`(\s+as\s|${PROPERTY})|${ASSIGNED}`;
    this.#pattern = new RegExp(String.raw`(?<![\w$])(${names})(?![\w$])(?:${after})`, 'g');
  }

  mayBeIn(source: string): boolean {
    for (const { 0: whole, 1: name = '', 2: before, index } of source.matchAll(this.#pattern)) {
      const newName = before
        ? nameAt(NEW_NAME, source, index + whole.length)
        : nameAt(ASSIGNED_NAME, source, index + name.length);
      if (newName === undefined || !this.#areAlike(name, newName)) return true;
      // In Svelte, `$_` is the value of the store `_`, and no marker by itself.
      if (source.includes(`$${newName}(`)) return true;
    }
    return false;
  }

  /** After `gettext as _`, a call of `_` is found by its own name and means the same. */
  #areAlike(name: string, other: string): boolean {
    if ([...this.#table.keys()].some((full) => full.endsWith(`.${name}`))) return false;
    const meaningOf = (marker: string): string =>
      JSON.stringify([
        this.#table.get(marker)?.map((keyword) => ({ ...keyword, name: '' })),
        isGettextFamily(marker),
        marker === 'N__w',
      ]);
    return meaningOf(name) === meaningOf(other);
  }
}
