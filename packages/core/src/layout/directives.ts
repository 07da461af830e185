// Where format directives lie, so that wrapping keeps each in one piece. Like GNU gettext, we
// stop looking at the first one that is not valid. Qt, KDE and Perl's braces are absent:
// GNU protects nothing in them that could be broken.
import type { GnuVersion } from '../gnu-version.js';
import { knowsFormat } from './flags.js';
import type { Glue } from './line-breaks.js';

interface Syntax {
  /** The character that starts a directive. */
  opener: string;
  /** Sticky; matches from the opener. */
  directive: RegExp;
  /** Whether directives with and without a number or name cannot be mixed. */
  isUniform?: boolean;
}

const NUMBER = '(?:0*[1-9]\\d*\\$)?';
const DIGITS = '(?:[1-9]\\d*)?';
// A width and a precision: as digits only, also as `*`, or also as `*2$`. They are spelled out,
// because a bundler cannot drop a constant that is built from others.
const PLAIN_SIZES = '(?:[1-9]\\d*)?(?:\\.\\d*)?';
const STAR_SIZES = '(?:\\*|[1-9]\\d*)?(?:\\.(?:\\*|\\d*))?';
const NUMBERED_SIZES =
  '(?:\\*(?:0*[1-9]\\d*\\$)?|[1-9]\\d*)?(?:\\.(?:\\*(?:0*[1-9]\\d*\\$)?|\\d*))?';

function percent(pattern: string, isUniform = false): Syntax {
  return { opener: '%', directive: new RegExp(`%(?:${pattern})`, 'y'), isUniform };
}

function c(flags: string, conversions: string, isOld: boolean): Syntax {
  const macro = '<PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>';
  const c23 = isOld ? '' : '|[hlLqjzZt]*b|wf?(?:8|16|32|64)[bdiouxXn]';
  const conversion = `[hlLqjzZt]*[diouxXeEfFgGaAcCsSpnm%${conversions}]${c23}`;
  return percent(`${NUMBER}[-+ #0'${flags}]*${NUMBERED_SIZES}(?:${macro}|${conversion})`, true);
}

/** `isOld` asks for the syntax that GNU gettext 0.21 knows. */
function syntaxOf(format: string, isTranslation: boolean, isOld: boolean): Syntax | undefined {
  switch (format) {
    case 'c':
    case 'objc':
      // Only a translation may ask for the locale's own digits.
      return c(isTranslation ? 'I' : '', format === 'objc' ? '@' : '', isOld);
    case 'c++': {
      const size = '(?:\\d+|\\{\\d*\\})';
      const style = `(?:[^{}]?[<>^])?[-+ ]?#?0?${size}?(?:\\.${size})?L?[aAbBcdeEfFgGopsxX]?`;
      return { opener: '{', directive: new RegExp(`\\{(?:\\{|\\d*(?::${style})?\\})`, 'y') };
    }
    case 'go': {
      const index = '(?:\\[[1-9]\\d*\\])?';
      const size = `(?:${index}\\*|\\d*)`;
      return percent(`[-+ #0]*${size}(?:\\.${size})?${index}[%vTtbcdoOqxXUeEfFgGsp]`);
    }
    case 'sh':
      return { opener: '$', directive: /\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*\})/y };
    case 'sh-printf':
      return percent(`%|${NUMBER}[-+ #0]*${PLAIN_SIZES}[csdiuoxXeEfFgGaA]`, true);
    case 'modula2':
      return percent('%|-?0?\\d*[scdux]');
    case 'd': {
      const separator = '(?:,(?:\\*|\\d*)\\??)?';
      const position = '(?:\\d+(?::\\d*)?\\$)?';
      return percent(`[%|)]|${position}[-+ #0=]*${NUMBERED_SIZES}${separator}[scdubxXoeEfFgGaAr(]`);
    }
    case 'ocaml':
      return percent(
        `${NUMBER}[-+ #0]*${NUMBERED_SIZES}(?:[lnL]?[diuxXo]|[sScCfFeEgGhHBat!%@,{}()])`,
        true,
      );
    case 'python': {
      const name = '\\((?:[^()]|\\([^()]*\\)){0,999}\\)';
      return percent(
        `(?:${name}[-+ #0]*${PLAIN_SIZES}|[-+ #0]*${STAR_SIZES})[hlL]?[%csrdiuoxXeEfgG]`,
        true,
      );
    }
    case 'java-printf':
      return percent(
        `(?:<|${NUMBER})[-+ #0,(]*${PLAIN_SIZES}(?:[bBhHsScCdoxXeEfgGaA%n]|[tT][A-Za-z])`,
      );
    case 'javascript':
      return percent(`${NUMBER}[-+ 0I]*${PLAIN_SIZES}[%bdoxXfcsj]`, true);
    case 'elisp':
      return percent(`${NUMBER}[-+ #0]*${STAR_SIZES}[%cdixXoeEfgGsS]`);
    case 'librep':
      return percent(`${NUMBER}[-+ 0^]*${PLAIN_SIZES}[%cdxXosS]`);
    case 'ruby': {
      const flags = `[-+ #0]*${NUMBERED_SIZES}`;
      const argument = `(?:\\d+\\$|<[^>]*>)${flags}`;
      return percent(
        `${flags}(?:\\{[^}]*\\}|(?:${argument})?(?:[%diuoxXbBfgGeEaAcsp]|\\\\n))`,
        true,
      );
    }
    case 'awk':
      return percent(`${NUMBER}[-+ #0]*${NUMBERED_SIZES}[%csdiuoxXeEfgG]`, true);
    case 'lua':
      return percent('%|\\d*(?:\\.\\d*)?[cdiouxXaAeEfgGsq]');
    case 'object-pascal':
      return percent(
        '%|(?:(?:\\d*|\\*):)?-?(?:\\*|\\d*)(?:\\.(?:\\*|\\d+))?[duefgnmspxDUEFGNMSPX]',
      );
    case 'boost': {
      const options = `${NUMBER}[-+ #0'_=hl]*${NUMBERED_SIZES}[hlL]*`;
      const conversion = '(?:[cCsSidouxXeEfgGpnt]|T.)';
      return percent(`%|[1-9]\\d*%|${options}${conversion}|\\|${options}${conversion}?\\|`, true);
    }
    case 'tcl':
      return percent(`%|${NUMBER}[-+ #0]*${STAR_SIZES}[hl]?[csdiuoxXeEfgG]`, true);
    case 'perl': {
      const vector = `(?:(?:\\*${NUMBER})?v)?`;
      const size = '(?:ll|[hlLqV]|I(?:64|32)?)?';
      return percent(`${NUMBER}[-+ #0]*${vector}${NUMBERED_SIZES}${size}[%csdiDuUoObxXeEfFgGpn_]`);
    }
    case 'php':
      return percent(
        `%|${NUMBER}(?:[- 0]|'.){0,99}${DIGITS}(?:\\.\\d+)?l?[bdouxXefcs${isOld ? '' : 'EFgGhH'}]`,
      );
    case 'gcc-internal':
      return percent(
        `[%<>'m]|${NUMBER}[qlw+#]*(?:\\.(?:\\*${NUMBER}|\\d+)s|[csidouxpHJKDFTEACLOPQV])`,
        true,
      );
    case 'gfc-internal':
      return percent(`%|${NUMBER}(?:[CLcs]|l?[idu])`);
    case 'ycp':
    case 'smalltalk':
      return percent('[%1-9]');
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

function cachedSyntax(format: string, isTranslation: boolean, isOld: boolean): Syntax | undefined {
  const key = `${format} ${isTranslation} ${isOld}`;
  const syntax = syntaxes.get(key) ?? syntaxOf(format, isTranslation, isOld);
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
function pythonBraceGlue(text: string): Glue {
  let end = Number.POSITIVE_INFINITY;
  for (const [field] of text.matchAll(PYTHON_FIELD)) {
    if (field === '{') return undefined;
    if (field !== '{{') end = Math.min(end, field.length);
  }
  return Number.isFinite(end) ? new Uint8Array(end).fill(1) : undefined;
}

/** Marks the inside of each directive in an escaped string. */
export function directiveGlue(
  text: string,
  format: string | undefined,
  isTranslation: boolean,
  gnuVersion: GnuVersion,
): Glue {
  if (format === undefined || !knowsFormat(gnuVersion, format)) return undefined;
  if (format === 'python-brace') return pythonBraceGlue(text);
  const syntax = cachedSyntax(format, isTranslation, gnuVersion === '0.21');
  if (!syntax) return undefined;
  const { opener, directive, isUniform } = syntax;
  let glue: Glue;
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
    glue ??= new Uint8Array(text.length);
    glue.fill(1, start + 1, start + found.length);
    start = text.indexOf(opener, start + found.length);
  }
  return glue;
}
