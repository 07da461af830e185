import { printf, toNumber } from './printf.js';

const PREFIXES = ' kMGTPEZ';

/** Always six characters: `999  B`, `1.2 kB`, ` 27 MB`. Undefined for what is no number. */
export function formatBytes(value: unknown): string | undefined {
  let size = toNumber(value);
  let prefix = 0;
  while (size > 999 && prefix < PREFIXES.length - 1) {
    size /= 1024;
    prefix++;
  }
  const fractional = size > 9.949 ? '%3.0f' : '%3.1f';
  const digits = printf(prefix === 0 ? '%3d' : fractional, size, String);
  return digits && `${digits} ${PREFIXES[prefix]}B`;
}
