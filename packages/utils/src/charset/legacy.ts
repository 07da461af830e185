import { addToGroup } from '../groups.js';
import { type Codec, concatBytes, failToEncode, fromUtf16, RAW_BYTE_BASE } from './codec.js';
import { type GlibcCharset, glibcCharset } from './glibc.js';
import { joinedLetters } from './marks.js';

/** Decodes the bytes of one character; gives U+FFFD if they are not one. */
export type CharacterDecoder = (bytes: Uint8Array) => string;

/** The length of the character that starts with these two bytes. */
type SequenceLength = (lead: number, next: number) => number;

function sequenceLengthOf(charset: string): SequenceLength {
  if (/^(?:SHIFT_JIS|CP932)$/.test(charset)) return (lead) => (lead > 0x9f && lead < 0xe0 ? 1 : 2);
  if (charset === 'EUC-KR') return (lead) => (lead < 0xa0 ? 1 : 2);
  if (charset === 'EUC-JP') {
    return (lead) => (lead === 0x8f ? 3 : lead < 0xa0 && lead !== 0x8e ? 1 : 2);
  }
  if (charset === 'GB18030') return (_, next) => (next >= 0x30 && next <= 0x39 ? 4 : 2);
  if (isMultiByteCharset(charset)) return (lead) => (lead === 0x80 ? 1 : 2);
  return () => 1;
}

/**
 * Whether a character can take several bytes, of which a later one may look like ASCII.
 *
 * @hidden
 */
export function isMultiByteCharset(charset: string): boolean {
  return /^(?:SHIFT_JIS|CP9(?:32|36|49|50)|EUC-|GB|BIG5)/.test(charset);
}

function unpack(sequence: number): number[] {
  const bytes: number[] = [];
  for (let rest = sequence; rest > 0; rest >>>= 8) bytes.unshift(rest & 0xff);
  return bytes;
}

function lengthOf(sequence: number): number {
  return sequence <= 0xff ? 1 : sequence <= 0xffff ? 2 : sequence <= 0xffffff ? 3 : 4;
}

/** Most of a file is decoded here, in a loop that is small enough to be optimized early. */
function copyPlainRun(
  bytes: Uint8Array,
  from: number,
  units: Uint16Array,
  to: number,
  plainBytes: Int32Array,
): number {
  let length = 0;
  for (; from + length < bytes.length; length++) {
    const unit = plainBytes[bytes[from + length]!]!;
    if (unit < 0) break;
    units[to + length] = unit;
  }
  return length;
}

function* allSequences(charset: string, length: SequenceLength): Generator<number> {
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (length(lead, 0xa1) === 1) yield lead;
    else for (let next = 0x40; next <= 0xfe; next++) yield (lead << 8) | next;
  }
  if (charset === 'EUC-JP') for (let rest = 0xa1a1; rest <= 0xfefe; rest++) yield 0x8f0000 | rest;
  if (charset === 'GB18030') for (let index = 0; index < 39420; index++) yield fourBytes(index);
}

/** GB18030 numbers its four-byte sequences in mixed radix 126, 10, 126, 10. */
function fourBytes(index: number): number {
  const digit = (unit: number, radix: number): number => Math.floor(index / unit) % radix;
  const offset = (digit(12600, 126) << 24) | (digit(1260, 10) << 16) | (digit(10, 126) << 8);
  return 0x81308130 + offset + digit(1, 10);
}

const isCombiningMark = (unit: number): boolean => unit >= 0x300 && unit <= 0x36f;

const AFTER_LINE_FEED = /(?<=\n)/;

function spellingsOfLines(text: string, bytes: Uint8Array): Map<string, Uint8Array[]> {
  const spellings = new Map<string, Uint8Array[]>();
  let start = 0;
  for (const line of text.split(AFTER_LINE_FEED)) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    addToGroup(spellings, line, Uint8Array.from(bytes.subarray(start, end)));
    start = end;
  }
  return spellings;
}

/**
 * An ASCII-based charset. The encoder is the decoder's inverse, and prefers the spelling that it
 * has decoded, because some charsets have two sequences for one character. So use one per file.
 */
export class LegacyCodec implements Codec {
  readonly charset: string;
  supersetCharacter: string | undefined;
  readonly #decodeCharacter: CharacterDecoder;
  readonly #sequenceLength: SequenceLength;
  readonly #glibc: GlibcCharset;
  readonly #joinedLetters: ReadonlyMap<number, string>;
  /** 1 for each byte that stands for itself. A few charsets put letters among ASCII's controls. */
  readonly #isAscii = new Uint8Array(0x100).fill(1, 0, 0x80);
  /** The character of each byte that has been met and is always one on its own; else -1. */
  readonly #plainBytes = new Int32Array(0x100).fill(-1);
  /** Both ways between a sequence, packed in a number, and its code point; -1 if it is invalid. */
  readonly #codePoints = new Map<number, number>();
  readonly #sequences = new Map<number, number>();
  /** In a file that spells one character in two ways, the bytes of each occurrence of a line. */
  #lineSpellings: Map<string, Uint8Array[]> | undefined;
  #sawSecondSpelling = false;
  #knowsAllSequences = false;

  constructor(charset: string, decodeCharacter: CharacterDecoder) {
    this.charset = charset;
    this.#decodeCharacter = decodeCharacter;
    this.#sequenceLength = sequenceLengthOf(charset);
    this.#glibc = glibcCharset(charset);
    for (const sequence of this.#glibc.readings.keys()) {
      if (sequence < 0x80) this.#isAscii[sequence] = 0;
    }
    this.#joinedLetters = joinedLetters(charset, (byte) => this.#textOf(byte));
  }

  decode(bytes: Uint8Array): string {
    const units = new Uint16Array(bytes.length);
    const plainBytes = this.#plainBytes;
    let count = 0;
    for (let at = 0; at < bytes.length; ) {
      const run = copyPlainRun(bytes, at, units, count, plainBytes);
      at += run;
      count += run;
      if (at === bytes.length) break;
      const sequence = this.#sequenceAt(bytes, at);
      const codePoint = this.#codePoints.get(sequence) ?? this.#learn(sequence);
      const pair = codePoint < 0 ? this.#glibc.readings.get(sequence) : undefined;
      if (pair) {
        units[count++] = pair.charCodeAt(0);
        units[count++] = pair.charCodeAt(1);
      } else if (codePoint > 0xffff) {
        units[count++] = 0xd7c0 + (codePoint >> 10);
        units[count++] = 0xdc00 + (codePoint & 0x3ff);
      } else units[count++] = codePoint < 0 ? RAW_BYTE_BASE + bytes[at]! : codePoint;
      at += codePoint < 0 && !pair ? 1 : lengthOf(sequence);
    }
    const text = fromUtf16(units.subarray(0, count));
    if (this.#sawSecondSpelling) this.#lineSpellings ??= spellingsOfLines(text, bytes);
    return text;
  }

  encode(text: string): Uint8Array {
    const spellings = this.#lineSpellings;
    if (!spellings) return this.#encodeCharacters(text);
    const occurrences = new Map<string, number>();
    const encodeLine = (line: string): Uint8Array => {
      const occurrence = occurrences.get(line) ?? 0;
      occurrences.set(line, occurrence + 1);
      return spellings.get(line)?.[occurrence] ?? this.#encodeCharacters(line);
    };
    return concatBytes(text.split(AFTER_LINE_FEED).map(encodeLine));
  }

  /** The bytes of the character that starts at `at`, packed in a number. */
  #sequenceAt(bytes: Uint8Array, at: number): number {
    const lead = bytes[at]!;
    const length = lead < 0x80 ? 1 : this.#sequenceLength(lead, bytes[at + 1] ?? 0);
    let end = Math.min(at + length, bytes.length);
    let sequence = 0;
    for (let i = at; i < end; i++) sequence = sequence * 256 + bytes[i]!;
    const joined = this.#joinedLetters;
    while (joined.size > 0 && joined.has(sequence * 256 + bytes[end]!)) {
      sequence = sequence * 256 + bytes[end++]!;
    }
    return sequence;
  }

  #textOf(sequence: number): string {
    const reading = this.#glibc.readings.get(sequence);
    return reading ?? this.#decodeCharacter(Uint8Array.from(unpack(sequence)));
  }

  /** -1 if the sequence is invalid, or stands for a letter and a mark. */
  #codePointOf(sequence: number): number {
    const [character, ...extra] = this.#joinedLetters.get(sequence) ?? this.#textOf(sequence);
    const decoded = character?.codePointAt(0) ?? 0;
    const isInvalid = !this.#glibc.readings.has(sequence) && (decoded < 0x80 || decoded === 0xfffd);
    return isInvalid || extra.length > 0 ? -1 : decoded;
  }

  /** Notes a sequence that the file holds. */
  #learn(sequence: number): number {
    const isAscii = this.#isAscii[sequence] === 1;
    const codePoint = isAscii ? sequence : this.#codePointOf(sequence);
    this.#codePoints.set(sequence, codePoint);
    if (sequence <= 0xff && this.#joinedLetters.size === 0) this.#plainBytes[sequence] = codePoint;
    if (codePoint < 0 || isAscii) return codePoint;
    if (this.#glibc.lacks(sequence, codePoint)) {
      this.supersetCharacter ??= String.fromCodePoint(codePoint);
    }
    if (this.#sequences.has(codePoint) || this.#isAscii[codePoint]) this.#sawSecondSpelling = true;
    else this.#sequences.set(codePoint, sequence);
    return codePoint;
  }

  #learnAllSequences(): void {
    const { readings, lacks, avoids } = this.#glibc;
    const ofDecoder = allSequences(this.charset, this.#sequenceLength);
    for (const sequence of [...readings.keys(), ...ofDecoder, ...this.#joinedLetters.keys()]) {
      const codePoint = this.#codePointOf(sequence);
      if (codePoint < 0 || this.#sequences.has(codePoint)) continue;
      if (!lacks(sequence, codePoint) && !avoids(sequence))
        this.#sequences.set(codePoint, sequence);
    }
    this.#knowsAllSequences = true;
  }

  #sequenceOf(codePoint: number): number | undefined {
    if (codePoint >= 0xdc80 && codePoint <= 0xdcff) return codePoint - RAW_BYTE_BASE;
    if (!this.#knowsAllSequences) this.#learnAllSequences();
    const sequence = this.#sequences.get(codePoint);
    if (sequence !== undefined || this.charset !== 'GB18030') return sequence;
    return codePoint > 0xffff ? fourBytes(codePoint + 123464) : undefined;
  }

  /** The sequence that stands for the letter and the mark at `at` together. */
  #sequenceOfPair(text: string, at: number): number | undefined {
    if (!isCombiningMark(text.charCodeAt(at + 1))) return undefined;
    return [...this.#glibc.readings].find(([, pair]) => pair === text.slice(at, at + 2))?.[0];
  }

  /** Whether a mark would be read back as a part of the letter before it, and so as other text. */
  #wouldJoin(previous: number, sequence: number): boolean {
    return sequence <= 0xff && this.#joinedLetters.has(previous * 256 + sequence);
  }

  #encodeCharacters(text: string): Uint8Array {
    const isOneByteEach = !isMultiByteCharset(this.charset) && this.#joinedLetters.size === 0;
    const bytes = new Uint8Array(text.length * (isOneByteEach ? 1 : 4));
    let count = 0;
    let previous = 0;
    for (let at = 0; at < text.length; at++) {
      const codePoint = text.codePointAt(at)!;
      if (codePoint < 0x80 && this.#isAscii[codePoint]) {
        bytes[count++] = codePoint;
        previous = codePoint;
        continue;
      }
      const pair = this.#sequenceOfPair(text, at);
      const sequence = pair ?? this.#sequences.get(codePoint) ?? this.#sequenceOf(codePoint);
      if (sequence === undefined || this.#wouldJoin(previous, sequence)) {
        failToEncode(text, at, this.charset);
      }
      previous = sequence;
      for (let shift = (31 - Math.clz32(sequence)) & 24; shift >= 0; shift -= 8) {
        bytes[count++] = sequence >>> shift;
      }
      if (pair !== undefined || codePoint > 0xffff) at++;
    }
    return bytes.slice(0, count);
  }
}
