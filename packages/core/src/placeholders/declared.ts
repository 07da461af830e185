// A project may list the syntaxes of its placeholders, so that none has to be guessed.
import {
  type BuiltInStyle,
  findPlaceholders,
  NAME,
  type PlaceholderReader,
  patternReader,
  readersOf,
  readFirst,
  type Style,
  type StyledPlaceholder,
} from './styles.js';

/** What a project calls each style, in the order in which they are tried. */
export const SYNTAX_OF_STYLE: Readonly<Record<BuiltInStyle, string>> = {
  python: 'python',
  symfony: '%name%',
  drupal: '%name',
  printf: 'printf',
  ruby: 'ruby',
  qt: 'qt',
  shell: '${name}',
  dollar: 'dollar',
  mustache: 'double-braces',
  brace: 'braces',
};

/** The syntaxes that have a name. Any other is given by its delimiters, as `[[name]]`. */
export function syntaxNames(): string[] {
  return [...Object.values(SYNTAX_OF_STYLE).filter((name) => !name.includes('name')), 'icu'].sort();
}

/** An example stands for its whole syntax: `%s` also covers `%2$d`, and `{name}` `{sum NUMBER}`. */
const EXAMPLES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['%s', 'printf'],
  ['%(name)s', 'python'],
  ['%{name}', 'ruby'],
  ['{name}', 'braces'],
  ['{{name}}', 'double-braces'],
]);

/** The opener starts with a sign, or every word would be a placeholder. */
const DELIMITED = /^([^\sa-zA-Z\d]\S{0,19}?)name(\S{0,20})$/;

/** Whether a text names a syntax, or shows its delimiters around the word `name`. */
export function isPlaceholderSyntax(text: string): boolean {
  return syntaxNames().includes(text) || EXAMPLES.has(text) || DELIMITED.test(text);
}

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function delimitedReader(opener: string, closer: string): PlaceholderReader {
  const [open, close] = [escapeRegExp(opener), escapeRegExp(closer)];
  // Without a closer, the name ends where the word does, and `10:30` or `a@b.org` is text.
  const pattern = close
    ? `${open} ?(${NAME}?) ?${close}`
    : `(?<![A-Za-z\\d])${open}([A-Za-z_]\\w*)`;
  const read = patternReader('custom', pattern);
  return (text, index) => {
    const found = read(text, index);
    return found && { ...found, key: opener + found.key };
  };
}

/** The syntaxes that a project has listed. */
export class DeclaredSyntaxes {
  readonly styles = new Set<Style>();
  readonly hasIcu: boolean;
  readonly #readers: PlaceholderReader[] = [];
  /** Finds a character that may start a placeholder. */
  readonly opener: RegExp;

  constructor(syntaxes: readonly string[]) {
    const names = syntaxes.map((syntax) => EXAMPLES.get(syntax) ?? syntax);
    const builtIn = Object.entries(SYNTAX_OF_STYLE) as [BuiltInStyle, string][];
    const openers = ['%', '\\$', '\\{'];
    // The longest first, so that `[[name]]` wins over `[name]`.
    for (const name of names.toSorted((a, b) => b.length - a.length)) {
      const [, opener, closer = ''] = DELIMITED.exec(name) ?? [];
      if (opener === undefined || builtIn.some(([, known]) => known === name)) continue;
      this.styles.add('custom');
      this.#readers.push(delimitedReader(opener, closer));
      openers.push(escapeRegExp(opener));
    }
    for (const [style, name] of builtIn) {
      if (!names.includes(name)) continue;
      this.styles.add(style);
      this.#readers.push(...readersOf(style));
    }
    this.hasIcu = names.includes('icu');
    this.opener = new RegExp(openers.join('|'), 'g');
  }

  find(text: string): StyledPlaceholder[] {
    return findPlaceholders(text, this.opener, (_, index) => readFirst(this.#readers, text, index));
  }

  /**
   * Whether a flag such as `php-format` is to be ignored for this msgid. Extractors give it to any
   * text that happens to be valid printf, such as "%count% days" or "50%off".
   */
  overrulesPrintfFlag(msgid: string): boolean {
    const flaggable: readonly Style[] = ['printf', 'python', 'ruby', 'qt'];
    if (!flaggable.some((style) => this.styles.has(style))) return true;
    return this.find(msgid).some(
      ({ style, source }) => source.startsWith('%') && !flaggable.includes(style),
    );
  }
}

let last: { key: string; declared: DeclaredSyntaxes } | undefined;

/** A run asks for the same syntaxes for each of its messages. */
export function declaredSyntaxes(syntaxes: readonly string[]): DeclaredSyntaxes {
  const key = syntaxes.join('\n');
  if (last?.key !== key) last = { key, declared: new DeclaredSyntaxes(syntaxes) };
  return last.declared;
}
