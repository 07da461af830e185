import { DEFAULT_GNU_VERSION, type GnuVersion } from '../gnu-version.js';

/** The formats that GNU gettext 1.0 knows, in the order in which it writes their flags. */
// biome-ignore format: one name a line would hide the order
const FORMATS: readonly string[] = [
  'c', 'objc', 'c++', 'python', 'python-brace', 'java', 'java-printf', 'csharp', 'javascript',
  'scheme', 'lisp', 'elisp', 'librep', 'rust', 'go', 'ruby', 'sh', 'sh-printf', 'awk', 'lua',
  'object-pascal', 'modula2', 'd', 'ocaml', 'smalltalk', 'qt', 'qt-plural', 'kde', 'kde-kuit',
  'boost', 'tcl', 'perl', 'perl-brace', 'php', 'gcc-internal', 'gfc-internal', 'ycp',
];
const NEWER_THAN_0_23 = ['rust', 'go', 'sh-printf', 'modula2', 'd', 'ocaml'];
const UNKNOWN_FORMATS: Record<GnuVersion, readonly string[]> = {
  '0.21': ['c++', ...NEWER_THAN_0_23],
  '0.23': NEWER_THAN_0_23,
  '1.0': [],
};

/** Whether a release of GNU gettext knows a format, such as `c++`. */
export function knowsFormat(gnuVersion: GnuVersion, format: string): boolean {
  return FORMATS.includes(format) && !UNKNOWN_FORMATS[gnuVersion].includes(format);
}

const FORMAT_FLAG = /^(no-|possible-)?(.+)-format$/;
const RANGE_FLAG = /^range:\s*(\d+)\.\.(\d+)$/;

/** The format that a flag such as `c-format` turns on. */
export function formatOfFlag(flag: string): string | undefined {
  const match = FORMAT_FLAG.exec(flag);
  return match && match[1] !== 'no-' ? match[2] : undefined;
}

/** The numbers that a `range: 1..5` flag allows. */
export function rangeOfFlag(flag: string): { min: number; max: number } | undefined {
  const match = RANGE_FLAG.exec(flag);
  return match ? { min: Number(match[1]), max: Number(match[2]) } : undefined;
}

/** Whether an extractor sets this flag, so that an update takes it from the template. */
export function isSourceFlag(flag: string): boolean {
  return FORMAT_FLAG.test(flag) || RANGE_FLAG.test(flag) || flag === 'no-wrap' || flag === 'wrap';
}

/** A flag's place among GNU's flags, and its spelling there. Flags that GNU drops have no place. */
function placeOf(
  flag: string,
  gnuVersion: GnuVersion,
): [place: number, spelling: string] | undefined {
  if (flag === 'fuzzy') return [0, flag];
  const format = FORMAT_FLAG.exec(flag)?.[2];
  if (format !== undefined && knowsFormat(gnuVersion, format)) {
    return [FORMATS.indexOf(format) + 1, flag.replace(/^possible-/, '')];
  }
  const range = rangeOfFlag(flag);
  if (range) return [FORMATS.length + 1, `range: ${range.min}..${range.max}`];
  return flag === 'no-wrap' ? [FORMATS.length + 2, flag] : undefined;
}

/** Each flag once, in GNU's order, then the unknown ones. Of two that conflict, the later wins. */
export function orderFlags(
  flags: readonly string[],
  gnuVersion: GnuVersion = DEFAULT_GNU_VERSION,
): string[] {
  const known: string[] = [];
  const unknown = new Set<string>();
  for (const flag of flags) {
    const placed = placeOf(flag, gnuVersion);
    if (placed) known[placed[0]] = placed[1];
    else unknown.add(flag.replace(/[\r\n]+/g, ' ').trim());
  }
  return [...known, ...unknown].filter((flag) => flag);
}
