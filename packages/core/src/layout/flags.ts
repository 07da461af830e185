import type { GnuVersion } from '../gnu-version.js';

/** The formats that GNU gettext 0.21 knows, in the order in which it writes their flags. */
// biome-ignore format: one name a line would hide the order
const FORMATS: readonly string[] = [
  'c', 'objc', 'python', 'python-brace', 'java', 'java-printf', 'csharp', 'javascript', 'scheme',
  'lisp', 'elisp', 'librep', 'ruby', 'sh', 'awk', 'lua', 'object-pascal', 'smalltalk', 'qt',
  'qt-plural', 'kde', 'kde-kuit', 'boost', 'tcl', 'perl', 'perl-brace', 'php', 'gcc-internal',
  'gfc-internal', 'ycp',
];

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

/** Whether an extractor sets this flag, so that a template has the last word on it. */
export function isSourceFlag(flag: string): boolean {
  return FORMAT_FLAG.test(flag) || RANGE_FLAG.test(flag) || flag === 'no-wrap' || flag === 'wrap';
}

/** A flag's place among GNU's flags, and its spelling there. Flags that GNU drops have no place. */
function placeOf(flag: string): [place: number, spelling: string] | undefined {
  if (flag === 'fuzzy') return [0, flag];
  const format = FORMATS.indexOf(FORMAT_FLAG.exec(flag)?.[2] ?? '');
  if (format >= 0) return [format + 1, flag.replace(/^possible-/, '')];
  const range = rangeOfFlag(flag);
  if (range) return [FORMATS.length + 1, `range: ${range.min}..${range.max}`];
  return flag === 'no-wrap' ? [FORMATS.length + 2, flag] : undefined;
}

/** Each flag once, in GNU's order, then the unknown ones. Of two that conflict, the later wins. */
export function orderFlags(flags: readonly string[], _gnuVersion?: GnuVersion): string[] {
  const known: string[] = [];
  const unknown = new Set<string>();
  for (const flag of flags) {
    const placed = placeOf(flag);
    if (placed) known[placed[0]] = placed[1];
    else unknown.add(flag.replace(/[\r\n]+/g, ' ').trim());
  }
  return [...known, ...unknown].filter((flag) => flag);
}
