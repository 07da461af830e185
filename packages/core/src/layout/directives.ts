// Where format directives lie, so that wrapping keeps each in one piece. Like GNU gettext, we
// stop looking at the first one that is not valid. Qt, KDE and Perl's braces are absent:
// GNU protects nothing in them that could be broken.
import type { GnuVersion } from '../gnu-version.js';
import { printfPattern } from '../placeholders/printf.js';
import { syntaxForGnu } from '../placeholders/printf-syntaxes.js';
import { knowsFormat } from './flags.js';
import type { NoBreaks } from './line-breaks.js';

interface Syntax {
  /** The character that starts a directive. */
  opener: string;
  /** Sticky; matches from the opener. */
  directive: RegExp;
  /** Whether directives with and without a number or name cannot be mixed. */
  isUniform?: boolean;
}

/** The relatives of printf in which a directive with a number or name rules out one without. */
// biome-ignore format: a list of words
const UNIFORM_FORMATS = [
  'awk', 'boost', 'c', 'gcc-internal', 'javascript', 'objc', 'ocaml', 'python', 'ruby', 'sh-printf', 'tcl',
];

function syntaxOf(format: string, isTranslation: boolean, version: GnuVersion): Syntax | undefined {
  const printf = syntaxForGnu(format, version, isTranslation);
  if (printf) {
    const isUniform = UNIFORM_FORMATS.includes(format);
    return { opener: '%', directive: printfPattern(printf, 'y'), isUniform };
  }
  switch (format) {
    case 'c++': {
      const size = '(?:\\d+|\\{\\d*\\})';
      const style = `(?:[^{}]?[<>^])?[-+ ]?#?0?${size}?(?:\\.${size})?L?[aAbBcdeEfFgGopsxX]?`;
      return { opener: '{', directive: new RegExp(`\\{(?:\\{|\\d*(?::${style})?\\})`, 'y') };
    }
    case 'sh':
      return { opener: '$', directive: /\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*\})/y };
    case 'java': {
      const style = '(?:[^{}]|\\{[^{}]*\\}){0,999}';
      const field = `\\{\\d+(?:,(?:time|date|number|choice)(?:,${style})?)?\\}`;
      return { opener: '{', directive: new RegExp(field, 'y') };
    }
    case 'csharp':
      return { opener: '{', directive: /\{(?:\{|\d+(?:,-?\d+)?(?::[^}]*)?\})/y };
    case 'scheme':
    case 'lisp':
      return {
        opener: '~',
        directive: /~(?:(?:[-+]?\d+|'.|[vV#])?,){0,99}(?:[-+]?\d+|'.|[vV#])?[:@]*[!-~]/y,
      };
    default:
      return undefined;
  }
}

const syntaxes = new Map<string, Syntax>();

function cachedSyntax(
  format: string,
  isTranslation: boolean,
  version: GnuVersion,
): Syntax | undefined {
  const key = `${format} ${isTranslation} ${version}`;
  const syntax = syntaxes.get(key) ?? syntaxOf(format, isTranslation, version);
  if (syntax) syntaxes.set(key, syntax);
  return syntax;
}

/** Some of the patterns take quadratic time to refuse a long run of digits or flags. */
const MAX_DIRECTIVE_LENGTH = 2000;

const TAKES_NO_ARGUMENT = /^%(?:[^(*]*[%m]|[<>'])$/;
const NAMES_ITS_ARGUMENT = /^%(?:\|?\d+[$%]|\(|[^<{]*[<{](?!PRI))/;

const PYTHON_FIELD =
  /\{\{|\{(?:[A-Za-z_]\w*|\d+)(?:\.[A-Za-z_]\w*|\[\w+\]){0,99}(?::(?:\{\w+\}|[^{}]{0,20}))?\}|\{/g;

/** GNU 0.21 marks each field as if it stood at the string's start, and the shortest one counts. */
function pythonBraceNoBreaks(text: string): NoBreaks {
  let end = Number.POSITIVE_INFINITY;
  for (const [field] of text.matchAll(PYTHON_FIELD)) {
    if (field === '{') return undefined;
    if (field !== '{{') end = Math.min(end, field.length);
  }
  return Number.isFinite(end) ? new Uint8Array(end).fill(1) : undefined;
}

/** Forbids a line break inside each format directive of an escaped string. */
export function directiveNoBreaks(
  text: string,
  format: string | undefined,
  isTranslation: boolean,
  gnuVersion: GnuVersion,
): NoBreaks {
  if (format === undefined || !knowsFormat(gnuVersion, format)) return undefined;
  if (format === 'python-brace') return pythonBraceNoBreaks(text);
  const syntax = cachedSyntax(format, isTranslation, gnuVersion);
  if (!syntax) return undefined;
  const { opener, directive, isUniform } = syntax;
  let noBreaks: NoBreaks;
  let areNamed: boolean | undefined;
  for (let start = text.indexOf(opener); start >= 0; ) {
    directive.lastIndex = 0;
    const found = directive.exec(text.slice(start, start + MAX_DIRECTIVE_LENGTH))?.[0];
    if (found === undefined) break;
    if (isUniform) {
      const isNamed = NAMES_ITS_ARGUMENT.test(found);
      if (isNamed || !TAKES_NO_ARGUMENT.test(found)) {
        areNamed ??= isNamed;
        if (isNamed !== areNamed) break;
      }
    }
    noBreaks ??= new Uint8Array(text.length);
    noBreaks.fill(1, start + 1, start + found.length);
    start = text.indexOf(opener, start + found.length);
  }
  return noBreaks;
}
