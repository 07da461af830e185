import { printf } from './printf.js';

/** Always six characters: `999  B`, `1.2 kB`, ` 27 MB`. */
export function formatBytes(size: number, unit = 0): string | undefined {
  if (size > 999 && unit < 7) return formatBytes(size / 1024, unit + 1);
  const digits = printf(unit ? (size > 9.949 ? '%3.0f' : '%3.1f') : '%3d', size, String);
  return digits && `${digits} ${' kMGTPEZ'[unit]}B`;
}
