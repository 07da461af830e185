// The syntax of ICU MessageFormat: `{n, plural, one {# file} other {# files}}`.
import { quoted } from '@lexipo/utils';

/** One use of an argument. */
export interface IcuArgument {
  name: string;
  /** `plural`, `number` and so on; empty for a plain `{name}`. */
  type: string;
  /** The names of its branches, if it has any. */
  selectors: string[];
  /** The innermost branch of a plural that it stands in, such as `one`, unless that is `other`. */
  pluralBranch: string | undefined;
}

export interface IcuMessage {
  /** Nested ones included. */
  uses: IcuArgument[];
  /** Where the words for the reader stand. All else is syntax. */
  texts: [start: number, end: number][];
}

/** The parser recurses, so its depth must have a limit. */
export const MAX_ICU_DEPTH = 100;

const BRANCHING_TYPES = ['plural', 'selectordinal', 'select'];
const SIMPLE_TYPES = ['number', 'date', 'time', 'spellout', 'ordinal', 'duration'];
const PLURAL_SELECTOR = /^(?:zero|one|two|few|many|other|=-?\d+(?:\.\d+)?)$/;

const EXACT_NUMBER = /=-?\d+(?:\.\d+)?/y;
const OFFSET = /offset:\s*-?\d+/y;
const PLAIN_TEXT = /[^{}#']+/y;
/** `{{n, number}}` is i18next's. */
const TYPED_ARGUMENT =
  /(?<!\{)\{\s*[^\s{},]+\s*,\s*(?:(?:plural|select|selectordinal)\s*,|(?:number|date|time)\s*[,}])/;

/** Whether a text has an argument that only ICU writes so. `{name}` alone may be of any style. */
export function looksLikeIcu(text: string): boolean {
  return text.includes('{') && TYPED_ARGUMENT.test(text);
}

class IcuFault extends Error {}

class IcuParser implements IcuMessage {
  readonly uses: IcuArgument[] = [];
  readonly texts: [start: number, end: number][] = [];
  readonly #text: string;
  // Written here, as a pattern with Unicode properties at the top would slow every start.
  readonly #space = /\p{Pattern_White_Space}*/uy;
  readonly #word = /[^\p{White_Space}\p{Pattern_White_Space}\p{Pattern_Syntax}]+/uy;
  #position = 0;
  #pluralBranch: string | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Reads to the end of the text, or in a branch to its closing brace. */
  readMessage(depth: number, isInPlural: boolean): void {
    if (depth > MAX_ICU_DEPTH) throw new IcuFault(`branches nest over ${MAX_ICU_DEPTH} deep`);
    while (this.#position < this.#text.length) {
      const start = this.#position;
      const char = this.#text[start];
      if (char === '}' && depth > 0) return;
      if (char === '{') this.#readArgument(depth);
      else if (char === '#' && isInPlural) this.#position++;
      else if (char === "'") this.#readApostrophe(isInPlural);
      else {
        if (!this.#match(PLAIN_TEXT)) this.#position++;
        this.texts.push([start, this.#position]);
      }
    }
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position;
    const found = pattern.exec(this.#text)?.[0];
    this.#position += found?.length ?? 0;
    return found;
  }

  #take(sign: string): boolean {
    this.#match(this.#space);
    if (this.#text[this.#position] !== sign) return false;
    this.#position++;
    return true;
  }

  #expected(what: string): never {
    const rest = this.#text.slice(this.#position, this.#position + 15);
    throw new IcuFault(`expected ${what} ${rest ? `at ${quoted(rest)}` : 'at the end'}`);
  }

  #readWord(what: string): string {
    this.#match(this.#space);
    return this.#match(this.#word) ?? this.#expected(what);
  }

  /** Before a sign of the syntax, an apostrophe quotes all up to the next single one. */
  #readApostrophe(isInPlural: boolean): void {
    const start = this.#position++;
    const next = this.#text[this.#position];
    if (next === "'") this.#position++;
    else if (next === '{' || next === '}' || (next === '#' && isInPlural)) this.#skipQuoted();
    else this.texts.push([start, this.#position]);
  }

  #skipQuoted(): void {
    let close = this.#text.indexOf("'", this.#position);
    while (close >= 0 && this.#text[close + 1] === "'") close = this.#text.indexOf("'", close + 2);
    this.#position = close < 0 ? this.#text.length : close + 1;
  }

  #readArgument(depth: number): void {
    this.#position++;
    const name = this.#readWord("an argument's name");
    const type = this.#take(',') ? this.#readWord(`the type of {${name}}`) : '';
    const use: IcuArgument = { name, type, selectors: [], pluralBranch: this.#pluralBranch };
    this.uses.push(use);
    if (BRANCHING_TYPES.includes(type)) this.#readBranches(use, depth);
    else if (type !== '' && !SIMPLE_TYPES.includes(type)) {
      throw new IcuFault(`${quoted(type)} is not a type of argument`);
    } else if (type !== '' && this.#take(',')) this.#skipStyle();
    if (!this.#take('}')) this.#expected(`the } that ends {${name}}`);
  }

  /** A style such as `::currency/EUR` is for the formatter to judge. */
  #skipStyle(): void {
    this.#match(this.#space);
    if (this.#text[this.#position] === '}') this.#expected('a style');
    for (let open = 0; this.#position < this.#text.length; ) {
      const char = this.#text[this.#position];
      if (char === '}' && open === 0) return;
      this.#position++;
      if (char === "'") this.#skipQuoted();
      else if (char === '{') open++;
      else if (char === '}') open--;
    }
  }

  #readBranches(use: IcuArgument, depth: number): void {
    const { name, type } = use;
    const isPlural = type !== 'select';
    const selectors = new Set<string>();
    if (!this.#take(',')) this.#expected(`a comma after ${type}`);
    this.#match(this.#space);
    if (isPlural) this.#match(OFFSET);
    for (;;) {
      this.#match(this.#space);
      const selector =
        this.#match(this.#word) ?? (isPlural ? this.#match(EXACT_NUMBER) : undefined);
      if (selector === undefined) break;
      if (isPlural && !PLURAL_SELECTOR.test(selector)) {
        throw new IcuFault(`${quoted(selector)} is not zero, one, two, few, many, other or =N`);
      }
      if (selectors.has(selector)) throw new IcuFault(`{${name}} has two branches ${selector}`);
      selectors.add(selector);
      if (!this.#take('{')) this.#expected(`{ after ${selector}`);
      this.#pluralBranch = isPlural && selector !== 'other' ? selector : use.pluralBranch;
      this.readMessage(depth + 1, isPlural);
      this.#pluralBranch = use.pluralBranch;
      if (!this.#take('}')) this.#expected(`the } that ends the branch ${selector}`);
    }
    if (this.#text[this.#position] !== '}') this.#expected(`a branch, or the end of {${name}}`);
    if (selectors.size === 0) this.#expected(`a branch of {${name}}`);
    use.selectors = [...selectors];
  }
}

/** The arguments and words of an ICU message, or why it is none. */
export function parseIcuMessage(text: string): IcuMessage | { reason: string } {
  const parser = new IcuParser(text);
  try {
    parser.readMessage(0, false);
  } catch (error) {
    if (error instanceof IcuFault) return { reason: error.message };
    throw error;
  }
  return parser;
}
