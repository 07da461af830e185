// GNU gettext converts text with glibc's iconv. TextDecoder and iconv-lite mostly read a name as
// the Microsoft charset that grew out of it. These are the differences, found by running both.

/** The first and the last of a run of byte sequences, each packed in a number. */
type Range = readonly [first: number, last: number];

/** How one charset of glibc departs from our decoders. */
export interface GlibcCharset {
  /** The sequences that glibc reads as other text, or that only glibc reads. */
  readings: ReadonlyMap<number, string>;
  /** Whether glibc refuses a sequence that our decoder reads as this code point. */
  lacks(sequence: number, codePoint: number): boolean;
  /** Whether glibc reads a sequence, but writes its character in another way. */
  avoids(sequence: number): boolean;
}

// biome-ignore format: one character a line would hide the table
const READINGS: Record<string, Record<number, string>> = {
  'ARMSCII-8': { 164: ')', 165: '(', 169: '.', 171: ',', 172: '-' },
  'BIG5-HKSCS': {
    128: '\x80', 34914: 'Ê\u0304', 34916: 'Ê\u030c', 34979: 'ê\u0304', 34981: 'ê\u030c',
    41285: '•', 41294: '､', 41410: '‾', 41443: '∼', 41458: '♁', 41459: '☉', 41537: '／',
    41538: '＼', 41540: '¥', 41542: '¢', 41543: '£',
  },
  CP856: { 26: '\x1c', 28: '\x7f', 127: '\x1a', 238: '‾', 250: '•' },
  CP1133: { 223: 'k', 255: '\xa0' },
  CP1161: { 26: '\x1c', 28: '\x7f', 127: '\x1a' },
  CP922: { 175: '¯' },
  'EUC-KR': { 41702: '€', 41703: '®', 41704: '㉾' },
  GB18030: {
    41888: '\ue5e5', 65105: '\u{20087}', 65106: '\u{20089}', 65107: '\u{200cc}',
    65132: '\u{215d7}', 65142: '\u{2298f}', 65169: '\u{241fe}', 2217845815: '\ufffd',
  },
  'KOI8-RU': {
    147: '“', 150: '”', 151: '—', 152: '№', 153: '™', 155: '»', 156: '®', 157: '«',
    159: '¤', 174: 'ў', 190: 'Ў',
  },
  'MAC-CYRILLIC': { 162: 'Ґ', 182: 'ґ' },
  MACINTOSH: { 198: '\u0394', 240: '\ue01e' },
  TCVN: {
    1: 'Ú', 2: 'Ụ', 4: 'Ừ', 5: 'Ử', 6: 'Ữ', 17: 'Ứ', 18: 'Ự', 19: 'Ỳ',
    20: 'Ỷ', 21: 'Ỹ', 22: 'Ý', 23: 'Ỵ',
  },
  VISCII: { 2: 'Ẳ', 5: 'Ẵ', 6: 'Ẫ', 20: 'Ỷ', 25: 'Ỹ', 30: 'Ỵ' },
};

// biome-ignore format: one range a line would hide the table
const ADDED_TO_GBK: Range[] = [
  [0xa2e3, 0xa2e3], [0xa3a0, 0xa3a0], [0xa6d9, 0xa6df], [0xa6ec, 0xa6ed], [0xa6f3, 0xa6f3],
  [0xa8bc, 0xa8bc], [0xa8bf, 0xa8bf], [0xa989, 0xa995], [0xfe50, 0xfefe],
];
// biome-ignore format: one range a line would hide the table
const ADDED_TO_BIG5: Range[] = [[0x8140, 0xa0fe], [0xfa40, 0xfefe]];

// biome-ignore format: one number a line would hide the table
const ADDED_TO_HKSCS = [
  0x8e69, 0x8e6f, 0x8e7e, 0x8eab, 0x8eb4, 0x8ecd, 0x8ed0, 0x8f57, 0x8f69, 0x8f6e, 0x8fcb, 0x8fcc,
  0x8ffe, 0x906d, 0x907a, 0x90dc, 0x90f1, 0x91bf, 0x9244, 0x92af, 0x92b0, 0x92b1, 0x92b2, 0x92c8,
  0x92d1, 0x9447, 0x94ca, 0x95d9, 0x9644, 0x96ed, 0x96fc, 0x9b76, 0x9b78, 0x9b7b, 0x9bc6, 0x9bde,
  0x9bec, 0x9bf6, 0x9c42, 0x9c53, 0x9c62, 0x9c68, 0x9c6b, 0x9c77, 0x9cbc, 0x9cbd, 0x9cd0, 0x9d57,
  0x9d5a, 0x9dc4, 0x9ea9, 0x9eef, 0x9efd, 0x9f60, 0x9f66, 0x9fcb, 0x9fd8, 0xa063, 0xa077, 0xa0d5,
  0xa0df, 0xa0e4, 0xa15a, 0xa1c3, 0xa1c5, 0xa1fe, 0xa240, 0xa2cc, 0xa2ce, 0xc6cf, 0xc6d3, 0xc6d5,
  0xc6d7, 0xc6de, 0xc6df, 0xfa5f, 0xfa66, 0xfabd, 0xfac5, 0xfad5, 0xfb48, 0xfbb8, 0xfbf3, 0xfbf9,
  0xfc4f, 0xfc6c, 0xfcb9, 0xfce2, 0xfcf1, 0xfdb7, 0xfdb8, 0xfdbb, 0xfdf1, 0xfe52, 0xfe6f, 0xfeaa,
  0xfedd,
];

// biome-ignore format: one range a line would hide the table
const LACKING: Record<string, readonly Range[]> = {
  BIG5: ADDED_TO_BIG5,
  'BIG5-HKSCS': [[0xa3c0, 0xa3e1]],
  CP936: ADDED_TO_GBK,
  CP950: ADDED_TO_BIG5,
  CP1133: [[0xa0, 0xa0]],
  CP1253: [[0xaa, 0xaa]],
  CP1255: [[0xca, 0xca]],
  'EUC-JP': [[0x8ee0, 0x8efe], [0xada1, 0xadfe], [0xf5a1, 0xfefe], [0x8ff3a1, 0x8ffefe]],
  GB2312: [
    [0x80, 0x80], [0xa2a1, 0xa2aa], [0xa2e3, 0xa2e3], [0xa6d9, 0xa6fe], [0xa8bb, 0xa8c4],
  ],
  GBK: ADDED_TO_GBK,
  SHIFT_JIS: [[0x8740, 0x87fc], [0xed40, 0xfcfc]],
  'TIS-620': [[0x80, 0xa0]],
};

// biome-ignore format: one range a line would hide the table
const AVOIDED: Record<string, readonly Range[]> = {
  BIG5: [[0xa2cc, 0xa2cc], [0xa2ce, 0xa2ce]],
  'BIG5-HKSCS': [[0xa27e, 0xa2a7]],
  CP932: [[0xed40, 0xeefc]],
  CP950: [[0xa2cc, 0xa2cc], [0xa2ce, 0xa2ce]],
};

/** Our decoders fill the gaps of these with control characters, or with private ones. */
const WITHOUT_CONTROLS = /^CP(?:874|125\d)$/;
const WITHOUT_PRIVATE_USE = /^(?:CP874|CP936|EUC-KR|GB2312|GBK|ISO-8859-11|TIS-620)$/;
/** Both bytes of a character are above 0xA0 in these, unlike in their supersets. */
const HIGH_BYTES_ONLY = /^(?:EUC-KR|GB2312)$/;

function isWithin(ranges: readonly Range[] | undefined, value: number): boolean {
  return ranges?.some(([first, last]) => value >= first && value <= last) ?? false;
}

/** The differences for a canonical name. Most charsets have none. */
export function glibcCharset(charset: string): GlibcCharset {
  const readings = Object.entries(READINGS[charset] ?? {});
  const gaps: Range[] = [];
  if (WITHOUT_CONTROLS.test(charset)) gaps.push([0x80, 0x9f]);
  if (WITHOUT_PRIVATE_USE.test(charset)) gaps.push([0xe000, 0xf8ff]);
  const needsHighBytes = HIGH_BYTES_ONLY.test(charset);
  const hasLowByte = (sequence: number): boolean =>
    sequence > 0xff && (sequence >> 8 <= 0xa0 || (sequence & 0xff) <= 0xa0);
  const lackingOnes = new Set(charset === 'BIG5-HKSCS' ? ADDED_TO_HKSCS : []);
  return {
    readings: new Map(readings.map(([sequence, text]) => [Number(sequence), text])),
    lacks: (sequence, codePoint) =>
      isWithin(LACKING[charset], sequence) ||
      lackingOnes.has(sequence) ||
      isWithin(gaps, codePoint) ||
      (needsHighBytes && hasLowByte(sequence)),
    avoids: (sequence) => isWithin(AVOIDED[charset], sequence),
  };
}
