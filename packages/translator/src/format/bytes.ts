import { PRINTF, printf } from './printf.js';

const UNITS = ' kMGTPEZ';

/** Always six characters: `999  B`, `1.2 kB`, ` 27 MB`. */
export function formatBytes(value: unknown): string {
  let size = value as number;
  let unit = 0;
  for (; size >= 1000 && unit < UNITS.length - 1; unit++) size /= 1024;
  const format = unit ? (size > 9.949 ? '%3.0f' : '%3.1f') : '%3d';
  return `${printf(size, PRINTF.exec(format)!, String)} ${UNITS[unit]}B`;
}
