// The placeholders of many libraries, as far as they can be told from text without a format flag.
import { type Placeholder, parsePlaceholders } from './named.js';

export type Style =
  | 'printf' // %s, %1$s
  | 'python' // %(name)s
  | 'ruby' // %{name}, %<name>s
  | 'qt' // %1, %n
  | 'shell' // ${name}
  | 'dollar' // $0
  | 'mustache' // {{name}}
  | 'brace'; // {name}, {0}, {}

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

const NAME = '[\\p{L}\\d_][\\p{L}\\p{M}\\d_.-]*';
/** The flag "space" is left out, because "100% sure" is far more common than `% s`. */
const OPTIONS = '[-+#0]{0,5}(?:\\d{1,4}|\\*(?:\\d\\$)?)?(?:\\.(?:\\d{1,4}|\\*(?:\\d\\$)?))?';
const CONVERSION = '(?:hh?|ll?|[Lqjzt])?[diouxXeEfFgGcsp@]|<PRI\\w{2,9}>';
const PYTHON_SPEC = '(?:[^{}\\s]?[<>=^])?[-+]?#?\\d{0,4}[,_]?(?:\\.\\d{1,4})?[bcdeEfFgGnosxX%]?';

/** Sticky, with the key in the first group and the conversion in the second. The first match wins. */
type Syntax = readonly [Style, RegExp];

function createSyntaxes(): Record<string, readonly Syntax[]> {
  const syntax = (style: Style, pattern: string): Syntax => [style, new RegExp(pattern, 'uy')];
  return {
    '%': [
      syntax('python', `%\\(([^()%]{1,99})\\)${OPTIONS}([diouxXeEfFgGcrsa])`),
      syntax('printf', `%(?:([1-9]\\d?)\\$)?${OPTIONS}(${CONVERSION})`),
      syntax('ruby', `%\\{\\s*(${NAME})\\s*\\}`),
      syntax('ruby', `%<(${NAME})>${OPTIONS}[a-z]`),
      syntax('qt', '%L?([1-9]\\d?(?![\\d$])|n)'),
    ],
    $: [syntax('shell', `\\$\\{\\s*(${NAME})\\s*\\}`), syntax('dollar', '\\$(\\d)(?![.,]?\\d)')],
    '{': [
      syntax('mustache', `\\{\\{[-{]?\\s*(${NAME})\\s*(?:[,|][^{}]*)?\\}\\}\\}?`),
      // Python's, and then those of Java and C#.
      syntax('brace', `\\{(${NAME})?(?:\\[\\w+\\])?(?:![rsa])?(?::${PYTHON_SPEC})?\\}`),
      syntax('brace', '\\{(\\d+)(?:,\\s*(?:-?\\d+|number|date|time)\\b[^{}]*|:[^{}\\s][^{}]*)\\}'),
    ],
  };
}

let syntaxes: Record<string, readonly Syntax[]> | undefined;

const OPENER = /[%${]/g;
const BRACES = /\{[^{}]*\}/y;
const QT_NUMBER = /%([1-9]\d?)(?![\d$])/y;
const ESCAPED_BYTE = /^%[2-9A-F][\dA-F]/i;
const URL_BEFORE = /(?::\/\/|mailto:|\?\w+=)\S*$/;
const LONGEST_URL = 300;

/** Our own modifiers are capitals or signs; words in lower case make it prose: `{not a file}`. */
function hasOnlyModifiers({ modifiers }: Placeholder): boolean {
  return modifiers.every((one) => one.kind !== 'named' || !/\p{Ll}|\p{Lo}/u.test(one.name));
}

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function placeholderAt(text: string, index: number): StyledPlaceholder | undefined {
  syntaxes ??= createSyntaxes();
  for (const [style, pattern] of syntaxes[text[index]!]!) {
    const match = matchAt(pattern, text, index);
    if (!match) continue;
    return { style, source: match[0], index, key: match[1] ?? '', conversion: match[2] ?? '' };
  }
  const braces = matchAt(BRACES, text, index)?.[0];
  const [own] = braces ? parsePlaceholders(braces) : [];
  if (typeof own !== 'object' || !hasOnlyModifiers(own)) return undefined;
  return { style: 'brace', source: own.source, index, key: own.key, conversion: '' };
}

function qtNumberAt(text: string, index: number): StyledPlaceholder | undefined {
  const match = matchAt(QT_NUMBER, text, index);
  if (!match) return undefined;
  return { style: 'qt', source: match[0], index, key: match[1]!, conversion: '' };
}

function isEscapeInUrl(text: string, index: number): boolean {
  if (!ESCAPED_BYTE.test(text.slice(index, index + 3))) return false;
  return URL_BEFORE.test(text.slice(Math.max(0, index - LONGEST_URL), index));
}

/** `%1s` is printf's with a width, unless `prefersQt` makes it Qt's `%1` before a letter. */
export function findStyledPlaceholders(text: string, prefersQt = false): StyledPlaceholder[] {
  const found: StyledPlaceholder[] = [];
  for (let opener = matchAt(OPENER, text, 0); opener; ) {
    const { index } = opener;
    let length = text.startsWith('%%', index) ? 2 : 1;
    if (length === 1 && !isEscapeInUrl(text, index)) {
      const placeholder = (prefersQt && qtNumberAt(text, index)) || placeholderAt(text, index);
      if (placeholder) found.push(placeholder);
      length = placeholder?.source.length ?? 1;
    }
    opener = matchAt(OPENER, text, index + length);
  }
  return found;
}
