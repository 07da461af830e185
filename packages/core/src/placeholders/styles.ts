// The placeholders of all the run times whose catalogs often have no format flags.
import { type Placeholder, parsePlaceholders } from './named.js';
import { directiveAt, printfPattern } from './printf.js';
import { guessedSyntax } from './printf-syntaxes.js';

export type Style =
  | 'printf' // %s, %1$s
  | 'python' // %(name)s
  | 'ruby' // %{name}, %<name>s
  | 'qt' // %0, %1, %n
  | 'symfony' // %name%
  | 'drupal' // %name
  | 'shell' // ${name}
  | 'dollar' // $0
  | 'mustache' // {{name}}
  | 'brace' // {name}, {0}, {}
  | 'custom'; // a name between a project's own delimiters

export interface StyledPlaceholder {
  style: Style;
  /** As it was written. */
  source: string;
  index: number;
  /** Its name or number; empty if it takes the next argument. */
  key: string;
  /** The letter that ends a printf directive; empty in the other styles. */
  conversion: string;
}

/** Gives the placeholder that starts at `index`, if there is one. */
export type PlaceholderReader = (text: string, index: number) => StyledPlaceholder | undefined;

export const NAME = '[\\p{L}\\d_][\\p{L}\\p{M}\\d_.-]*';
const PYTHON_SPEC = '(?:[^{}\\s]?[<>=^])?[-+]?#?\\d{0,4}[,_]?(?:\\.\\d{1,4})?[bcdeEfFgGnosxX%]?';

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** The pattern's first group is the key. */
export function patternReader(style: Style, source: string): PlaceholderReader {
  const pattern = new RegExp(source, 'uy');
  return (text, index) => {
    const match = matchAt(pattern, text, index);
    if (!match) return undefined;
    return { style, source: match[0], index, key: match[1] ?? '', conversion: '' };
  };
}

function printfReader(style: 'printf' | 'python' | 'ruby'): PlaceholderReader {
  const pattern = printfPattern(guessedSyntax(style));
  return (text, index) => {
    const directive = directiveAt(pattern, text, index);
    if (!directive || (style !== 'printf' && directive.argument === '')) return undefined;
    const { source, argument } = directive;
    const key = argument.slice(style === 'printf' ? 0 : 1, -1);
    // Ruby's `%{name}` has no conversion, and may stand for any `%<name>d`.
    return { style, source, index, key, conversion: style === 'ruby' ? '' : directive.conversion };
  };
}

/** MediaWiki's `{{PLURAL:$1|…}}` is grammar, which each language uses in its own way. */
const DOUBLE_BRACES = /\{\{\{([^{}]{1,999})\}\}\}|\{\{(?![A-Z]+:)([^{}]{1,999})\}\}/y;

/** `{{name}}`, and whatever else a template engine takes there: `{{/a}}`, `{{$ctrl.n | number}}`. */
const readDoubleBraces: PlaceholderReader = (text, index) => {
  const [source, tripled, doubled] = matchAt(DOUBLE_BRACES, text, index) ?? [];
  const key = (tripled ?? doubled ?? '')
    // A translation may have strings, filters and formats of its own.
    .replace(/"[^"]*"|'[^']*'/g, '""')
    .replace(/[,|].*/s, '')
    .replace(/^\s*(?:-|::)|\s/g, '');
  if (source === undefined || key === '') return undefined;
  return { style: 'mustache', source, index, key, conversion: '' };
};

/** Our own modifiers are capitals or signs; words in lower case make it prose: `{not a file}`. */
function hasOnlyModifiers({ modifiers }: Placeholder): boolean {
  return modifiers.every((one) => one.kind !== 'named' || !/\p{Ll}|\p{Lo}/u.test(one.name));
}

const BRACES = /\{[^{}]*\}/y;

const readOwnPlaceholder: PlaceholderReader = (text, index) => {
  const braces = matchAt(BRACES, text, index)?.[0];
  const [own] = braces ? parsePlaceholders(braces) : [];
  if (typeof own !== 'object' || !hasOnlyModifiers(own)) return undefined;
  return { style: 'brace', source: own.source, index, key: own.key, conversion: '' };
};

export type BuiltInStyle = Exclude<Style, 'custom'>;

interface Readers {
  /** For a text that is known to be in the style. */
  byStyle: Record<BuiltInStyle, PlaceholderReader[]>;
  /** For any text, by the first character. The first that matches wins. */
  byOpener: Record<string, PlaceholderReader[]>;
}

function createReaders(): Readers {
  const qtNumber = '[1-9]\\d?(?![\\d$])|0(?![\\d$]|\\.\\d)';
  const byStyle: Readers['byStyle'] = {
    printf: [printfReader('printf')],
    python: [printfReader('python')],
    ruby: [patternReader('ruby', `%\\{\\s*(${NAME})\\s*\\}`), printfReader('ruby')],
    qt: [patternReader('qt', `%L?(${qtNumber}|n)`)],
    // `%d%%` is printf's, whatever else the text has.
    symfony: [patternReader('symfony', `%(?![sd]%|\\d+%?\\d)(${NAME})%`)],
    drupal: [patternReader('drupal', '%([a-zA-Z_]\\w+)')],
    shell: [patternReader('shell', `\\$\\{\\s*(${NAME})\\s*\\}`)],
    dollar: [patternReader('dollar', '\\$(\\d)(?![.,]?\\d)')],
    mustache: [readDoubleBraces],
    // Python's, those of Java and C#, and the translator's.
    brace: [
      patternReader('brace', `\\{(${NAME})?(?:\\[\\w+\\])?(?:![rsa])?(?::${PYTHON_SPEC})?\\}`),
      patternReader(
        'brace',
        '\\{(\\d+)(?:,\\s*(?:-?\\d+|number|date|time)\\b[^{}]*|:[^{}\\s][^{}]*)\\}',
      ),
      readOwnPlaceholder,
    ],
  };
  // Stricter readers of `%name%` and `%name`, which refuse printf's `%sBold%s`, `%ld%%` and `%dpx`.
  const word = '[a-zA-Z_][\\w.-]{0,99}\\w';
  const afterCloser = `(?:(?![-+#.]?[\\w(%])|(?=%${word}%(?!\\w)))`;
  const surelySymfony = patternReader('symfony', `%(?!(?:ll?|z)[dux]%)(${word})%${afterCloser}`);
  const surelyDrupal = patternReader('drupal', '%(?![sd]|l[ldu]|z[du])([a-z_]{4}\\w*)');
  const { printf, python, ruby, qt, shell, dollar, mustache, brace } = byStyle;
  const byOpener = {
    '%': [...python, surelySymfony, surelyDrupal, ...printf, ...ruby, ...qt],
    $: [...shell, ...dollar],
    '{': [...mustache, ...brace],
  };
  return { byStyle, byOpener };
}

/** Made when first needed, as Unicode properties would slow every start. */
let made: Readers | undefined;

function readers(): Readers {
  made ??= createReaders();
  return made;
}

export const readersOf = (style: BuiltInStyle): PlaceholderReader[] => readers().byStyle[style];

const ESCAPED_BYTE = /^%(?:[2-9A-F][\dA-F]|0[AD])/i;
const URL_BEFORE = /(?::\/\/|mailto:|\?\w+=)\S*$/;
const LONGEST_URL = 300;

function isEscapeInUrl(text: string, { index, style, key }: StyledPlaceholder): boolean {
  // `%date%` may well stand in a URL, and `%C3%A9` is no name.
  const isName = style === 'symfony' && /^[a-z_]{3}/i.test(key);
  if (isName || !ESCAPED_BYTE.test(text.slice(index, index + 3))) return false;
  return URL_BEFORE.test(text.slice(Math.max(0, index - LONGEST_URL), index));
}

/** Asks `read` at each match of the global pattern `opener`, apart from `%%` and the `%20` of a URL. */
export function findPlaceholders(
  text: string,
  opener: RegExp,
  read: PlaceholderReader,
): StyledPlaceholder[] {
  const found: StyledPlaceholder[] = [];
  for (let match = matchAt(opener, text, 0); match; ) {
    const { index } = match;
    const placeholder = read(text, index);
    let length = text.startsWith('%%', index) ? 2 : 1;
    if (placeholder && !isEscapeInUrl(text, placeholder)) {
      found.push(placeholder);
      length = placeholder.source.length;
    }
    match = matchAt(opener, text, index + length);
  }
  return found;
}

export function readFirst(
  candidates: readonly PlaceholderReader[],
  text: string,
  index: number,
): StyledPlaceholder | undefined {
  for (const read of candidates) {
    const placeholder = read(text, index);
    if (placeholder) return placeholder;
  }
  return undefined;
}

const OPENER = /[%${]/g;

/**
 * The placeholders of every built-in style. Where styles overlap, the `preferred` ones win: `%1s` is
 * printf's with a width, unless it is Qt's `%1` before a letter.
 */
export function findStyledPlaceholders(
  text: string,
  preferred: readonly BuiltInStyle[] = [],
): StyledPlaceholder[] {
  const first = preferred.flatMap(readersOf);
  const { byOpener } = readers();
  return findPlaceholders(
    text,
    OPENER,
    (_, index) =>
      readFirst(first, text, index) ?? readFirst(byOpener[text.charAt(index)] ?? [], text, index),
  );
}
