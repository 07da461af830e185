// What each part of a printf directive may be: in each language, in GNU gettext's idea of that
// language, and in a message of which nobody says what reads it.
import type { GnuVersion } from '../gnu-version.js';
import type { PrintfSyntax } from './printf.js';

type Sizes = Pick<PrintfSyntax, 'width' | 'precision'>;

const POSITION = '\\d+\\$';
const POSITION_FROM_1 = '0*[1-9]\\d*\\$';
const USUAL_FLAGS = '[-+ #0]*';
const PLAIN_SIZES: Sizes = { width: '[1-9]\\d*', precision: '\\d*' };

/** A width and a precision may also be a `*`, which `position` may follow. */
function starSizes(position?: string): Sizes {
  const star = position ? `\\*(?:${position})?` : '\\*';
  return { width: `${star}|[1-9]\\d*`, precision: `${star}|\\d*` };
}

/** `<PRIu64>` is how xgettext writes a macro of inttypes.h. */
const macro = (letters: string): string =>
  `<PRI[${letters}](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>`;

/** The languages whose translations are checked. */
export type PrintfLanguage = 'c' | 'javascript' | 'perl' | 'php' | 'python' | 'ruby' | 'tcl';

/** The directives that a language itself takes. */
export function syntaxOfLanguage(language: PrintfLanguage): PrintfSyntax {
  const usual = { argument: POSITION, flags: USUAL_FLAGS, ...starSizes(POSITION) };
  switch (language) {
    // C23, with what POSIX and glibc add.
    case 'c':
      return {
        ...usual,
        flags: "[-+ #0'I]*",
        size: '(?:hh?|ll?|[LqjzZtH]|DD?|wf?(?:8|16|32|64))(?!<)',
        conversion: `[diouxXbBeEfFgGaAcCsSpnm%]|${macro('diouxXbB')}`,
      };
    case 'javascript':
      return {
        ...usual,
        flags: '[-+ 0I]*',
        width: PLAIN_SIZES.width,
        precision: '\\d+',
        conversion: '[%bdoxXfcsj]',
      };
    case 'perl': {
      const argument = '[1-9]\\d*\\$';
      return {
        argument,
        flags: `${USUAL_FLAGS}(?:(?:\\*(?:${argument})?)?v0?)?`,
        ...starSizes(argument),
        size: 'll|hh|[hlLqVjtz]|I(?:64|32)?',
        conversion: '[%csdiDuUoObBxXeEfFgGaApn_]',
      };
    }
    case 'php':
      return {
        ...usual,
        flags: "(?:[-+ 0]|'.){0,99}",
        size: 'l',
        conversion: '[bdouxXeEfFgGhHcs]',
        others: '%',
      };
    case 'python':
      return {
        ...usual,
        // Parentheses may nest in a name.
        argument: '\\((?:[^()]|\\((?:[^()]|\\([^()]*\\)){0,999}\\)){0,999}\\)',
        ...starSizes(),
        size: '[hlL]',
        conversion: '[csradiuoxXeEfFgG]',
        others: '%',
      };
    // Ruby takes a `<name>` between any two parts, and a `{name}` in place of the conversion.
    case 'ruby': {
      const [flags, name] = ['[-+ #0]{0,99}', '<[^>]{0,999}>'];
      return {
        flags: `${flags}(?:(?:[1-9]\\d*\\$|${name})${flags})?`,
        width: `(?:${usual.width})(?:${name})?`,
        precision: usual.precision,
        size: name,
        conversion: '\\{[^}]{0,999}\\}|[%\\ndiuoxXbBfgGeEaAcsp]',
      };
    }
    case 'tcl':
      return {
        ...usual,
        ...starSizes(),
        size: 'll|[hl]',
        conversion: '[csdiuoxXbeEfgG]',
        others: '%',
      };
  }
}

/** GNU gettext 0.21 takes any run of size letters. Later releases know C23, and refuse `%lf`. */
export function syntaxOfCForGnu(
  version: GnuVersion,
  isTranslation: boolean,
  moreConversions: string,
): PrintfSyntax {
  const isOld = version === '0.21';
  const c23 = 'wf?(?:8|16|32|64)(?=[bdiouxXn])';
  return {
    argument: POSITION_FROM_1,
    // Only a translation may ask for the locale's own digits.
    flags: isTranslation ? "[-+ #0'I]*" : "[-+ #0']*",
    ...starSizes(POSITION_FROM_1),
    size: isOld ? '[hlLqjzZt]+(?!<)' : `(?:hh?|ll|l(?![aAeEfFgG])|[LqjzZt])(?!<)|${c23}`,
    conversion: `[diouxXeEfFgGaAcCsSpnm%${isOld ? '' : 'b'}${moreConversions}]|${macro('diouxX')}`,
  };
}

/**
 * The directives that a release of GNU gettext knows in a format, such as `c` or `lua`. Undefined if
 * the format is no relative of printf.
 */
export function syntaxForGnu(
  format: string,
  version: GnuVersion,
  isTranslation: boolean,
): PrintfSyntax | undefined {
  const argument = POSITION_FROM_1;
  const usual = { argument, flags: USUAL_FLAGS, ...starSizes(argument) };
  const plain = { ...usual, ...PLAIN_SIZES };
  switch (format) {
    case 'c':
      return syntaxOfCForGnu(version, isTranslation, '');
    case 'objc':
      return syntaxOfCForGnu(version, isTranslation, '@');
    case 'javascript':
      return { ...syntaxOfLanguage(format), argument };
    case 'perl':
      return {
        ...syntaxOfLanguage(format),
        flags: `${USUAL_FLAGS}(?:(?:\\*(?:${argument})?)?v)?`,
        size: 'll|l(?![eEfFgG])|[hLqV]|I(?:64|32)?',
        conversion: '[%csdiDuUoObxXeEfFgGpn_]',
      };
    case 'php':
      return {
        ...syntaxOfLanguage(format),
        argument,
        flags: "(?:[- 0]|'.){0,99}",
        width: PLAIN_SIZES.width,
        precision: '\\d+',
        conversion: version === '0.21' ? '[bdouxXefcs]' : '[bdouxXeEfFgGhHcs]',
      };
    case 'python': {
      const conversion = '[%csrdiuoxXeEfgG]';
      const own = syntaxOfLanguage(format);
      // A directive with a name cannot take its width from the next argument.
      return { ...own, argument: `${own.argument}(?![-+ #\\d.]*\\*)`, conversion };
    }
    case 'ruby': {
      const options = `${USUAL_FLAGS}(?:${usual.width})?(?:\\.(?:${usual.precision}))?`;
      return {
        ...usual,
        argument: undefined,
        size: `(?:${POSITION}|<[^>]*>)${options}(?!\\{)`,
        conversion: '\\{[^}]*\\}|[%diuoxXbBfgGeEaAcsp]|\\\\n',
      };
    }
    case 'tcl':
      return { ...syntaxOfLanguage(format), argument, size: '[hl]', conversion: '[csdiuoxXeEfgG]' };
    case 'awk':
      return { ...usual, conversion: '[%csdiuoxXeEfgG]' };
    case 'boost': {
      const flags = "[-+ #0'_=hl]*";
      const conversion = '[cCsSidouxXeEfgGpnt]|T.';
      const options = `(?:${argument})?${flags}(?:${usual.width})?(?:\\.(?:${usual.precision}))?[hlL]*`;
      const others = `%|[1-9]\\d*%|\\|${options}(?:${conversion})?\\|`;
      return { ...usual, flags, size: '[hlL]+', conversion, others };
    }
    case 'd':
      return {
        ...usual,
        argument: '\\d+(?::\\d*)?\\$',
        flags: '[-+ #0=]*',
        size: ',(?:\\*|\\d*)\\??',
        conversion: '[scdubxXoeEfFgGaAr(]',
        others: '[%|)]',
      };
    case 'elisp':
      return { ...usual, ...starSizes(), conversion: '[%cdixXoeEfgGsS]' };
    case 'gcc-internal': {
      const conversion = `\\.(?:\\*(?:${argument})?|\\d+)s|[csidouxpHJKDFTEACLOPQV]`;
      return { argument, flags: '[qlw+#]*', conversion, others: "[%<>'m]" };
    }
    case 'gfc-internal':
      return { argument, conversion: '[CLcs]|l?[idu]', others: '%' };
    case 'go': {
      const index = '\\[[1-9]\\d*\\]';
      const width = `(?:${index})?\\*|\\d*`;
      const conversion = '[%vTtbcdoOqxXUeEfFgGsp]';
      return { flags: USUAL_FLAGS, width, precision: width, size: index, conversion };
    }
    case 'java-printf': {
      const conversion = '[bBhHsScCdoxXeEfgGaA%n]|[tT][A-Za-z]';
      return { ...plain, argument: `<|${argument}`, flags: '[-+ #0,(]*', conversion };
    }
    case 'librep':
      return { ...plain, flags: '[-+ 0^]*', conversion: '[%cdxXosS]' };
    case 'lua':
      return { width: '\\d+', precision: '\\d*', conversion: '[cdiouxXaAeEfgGsq]', others: '%' };
    case 'modula2':
      return { flags: '-?', width: '\\d+', conversion: '[scdux]', others: '%' };
    case 'object-pascal':
      return {
        argument: '(?:\\d*|\\*):',
        flags: '-?',
        width: '\\*|\\d+',
        precision: '\\*|\\d+',
        conversion: '[duefgnmspxDUEFGNMSPX]',
        others: '%',
      };
    case 'ocaml':
      return { ...usual, conversion: '[lnL]?[diuxXo]|[sScCfFeEgGhHBat!%@,{}()]' };
    case 'sh-printf':
      return { ...plain, conversion: '[csdiuoxXeEfFgGaA]', others: '%' };
    case 'smalltalk':
    case 'ycp':
      return { conversion: '[%1-9]' };
    default:
      return undefined;
  }
}

/**
 * The directives that are taken for placeholders in a message without a format flag. The flag
 * "space" is left out, because "100% sure" is far more common than `% s`.
 */
export function guessedSyntax(style: 'printf' | 'python' | 'ruby'): PrintfSyntax {
  const digitsOrStar = '\\d{1,4}|\\*(?:\\d\\$)?';
  const shared = { flags: '[-+#0]{0,5}', width: digitsOrStar, precision: digitsOrStar };
  switch (style) {
    case 'printf':
      return {
        ...shared,
        argument: '[1-9]\\d?\\$',
        size: '(?:hh?|ll?|[Lqjzt])(?!<)',
        conversion: '[diouxXeEfFgGcsp@]|<PRI\\w{2,9}>',
      };
    case 'python':
      return { ...shared, argument: '\\([^()%]{1,99}\\)', conversion: '[diouxXeEfFgGcrsa]' };
    case 'ruby':
      return { ...shared, argument: '<(?!PRI)[^<>\\s%]{1,99}>', conversion: '[a-z]' };
  }
}

/** All that some printf takes, for a message of which it is known that each `%` starts a directive. */
export const ANY_PRINTF: PrintfSyntax = {
  argument: '\\([^()]*\\)|\\d+\\$',
  flags: "[-+ #0']{0,5}",
  width: '[\\d*$]{1,6}',
  precision: '[\\d*$]{0,6}',
  size: '\\{[^{}]*\\}[hl]{0,2}|[hlLqjztv]{1,2}',
  conversion: '[A-Za-z]',
  others: '%',
};
