import type { GnuVersion } from '../gnu-version.js';
import { putByteString } from './byte-strings.js';
import { END_OF_SEGMENTS, HEADER_WORDS, MAGIC, PLAIN_HEADER_WORDS } from './format.js';
import { fillHashTable, hashTableSize } from './hash-table.js';
import type { MessagePool } from './message-pool.js';
import type { Segmented } from './system-dependent.js';

/** All that an MO file holds. */
export interface MoStrings {
  plain: MessagePool;
  /** These hold one byte per character, so their lengths are sizes in the file. */
  systemOriginals: Segmented[];
  systemTranslations: Segmented[];
}

/** Copies all originals and then all translations to `start`, and notes each (length, offset). */
function placeSorted(pool: MessagePool, pairs: Uint32Array, file: Uint8Array, start: number): void {
  const { count, bytes, starts } = pool;
  const order = pool.sorted();
  let offset = start;
  for (let index = 0; index < 2 * count; index++) {
    const string = index < count ? 2 * order[index]! : 2 * order[index - count]! + 1;
    const from = starts[string]!;
    const end = starts[string + 1]!;
    pairs[2 * index] = end - from - 1;
    pairs[2 * index + 1] = offset;
    // Most strings are short, and a view of each would cost more than this loop.
    for (let at = from; at < end; at++) file[offset++] = bytes[at]!;
  }
}

/** Lays the file out as msgfmt does, in the machine's byte order: tables first, then strings. */
export function writeMo(strings: MoStrings, gnuVersion: GnuVersion): Uint8Array {
  const { plain, systemOriginals, systemTranslations } = strings;
  const { count } = plain;
  const systemCount = systemOriginals.length;
  const systemStrings = [...systemOriginals, ...systemTranslations];
  const segments = [
    ...new Set(
      systemOriginals.flatMap((s, i) => [...s.segments, ...systemTranslations[i]!.segments]),
    ),
  ];
  const hashSize = hashTableSize(count + systemCount, gnuVersion);

  // Positions in 32-bit words.
  const originalTable = systemCount > 0 ? HEADER_WORDS.length : PLAIN_HEADER_WORDS;
  const hashTable = originalTable + 4 * count;
  const segmentTable = hashTable + hashSize;
  const systemTable = segmentTable + 2 * segments.length;
  let descriptor = systemTable + 2 * systemCount;
  const wordCount = systemStrings.reduce((sum, s) => sum + 1 + 2 * s.pieces.length, descriptor);

  const systemText = [...segments, ...systemStrings.map((s) => s.pieces.join('')), ''].join('\0');
  let offset = 4 * wordCount + plain.bytes.length;
  const file = new Uint8Array(offset + systemText.length);
  const words = new Uint32Array(file.buffer, 0, wordCount);
  putByteString(systemText, file, offset);

  // The `I` flag needs a newer C library, which the major revision tells the older ones.
  const revision = systemCount === 0 ? 0 : segments.includes('I') ? 0x10001 : 1;
  const header = [
    ...[MAGIC, revision, count, 4 * originalTable, 4 * (originalTable + 2 * count)],
    ...[hashSize, 4 * hashTable, segments.length, 4 * segmentTable],
    ...[systemCount, 4 * systemTable, 4 * (systemTable + systemCount)],
  ];
  words.set(header.slice(0, originalTable));

  const pairs = words.subarray(originalTable, hashTable);
  placeSorted(plain, pairs, file, 4 * wordCount);
  fillHashTable(words.subarray(hashTable, segmentTable), file, pairs.subarray(0, 2 * count));

  segments.forEach((name, index) => {
    words.set([name.length + 1, offset], segmentTable + 2 * index);
    offset += name.length + 1;
  });
  systemStrings.forEach((string, index) => {
    words[systemTable + index] = 4 * descriptor;
    words[descriptor++] = offset;
    string.pieces.forEach((piece, position) => {
      const name = string.segments[position];
      const size = name === undefined ? piece.length + 1 : piece.length;
      words[descriptor++] = size;
      words[descriptor++] = name === undefined ? END_OF_SEGMENTS : segments.indexOf(name);
      offset += size;
    });
  });
  return file;
}
