// The layout of an MO file, as the GNU gettext manual documents it.
export const MAGIC = 0x950412de;

/** The 32-bit words that open the file. Those from `segmentCount` on need minor revision 1. */
export const HEADER_WORDS = [
  'magic',
  'revision',
  'count',
  'originals',
  'translations',
  'hashSize',
  'hashTable',
  'segmentCount',
  'segments',
  'systemCount',
  'systemOriginals',
  'systemTranslations',
] as const;
export type HeaderWord = (typeof HEADER_WORDS)[number];
export const PLAIN_HEADER_WORDS = 7;

/** Ends the list of segments of a system-dependent string. */
export const END_OF_SEGMENTS = 0xffffffff;

/** Undefined if these bytes are not an MO file. */
export function byteOrderOf([a, b, c, d]: Uint8Array): 'little' | 'big' | undefined {
  if (a === 0xde && b === 0x12 && c === 0x04 && d === 0x95) return 'little';
  if (a === 0x95 && b === 0x04 && c === 0x12 && d === 0xde) return 'big';
  return undefined;
}
