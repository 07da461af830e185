import { putByteString } from './byte-strings.js';
import { END_OF_SEGMENTS, HEADER_WORDS, MAGIC, PLAIN_HEADER_WORDS } from './format.js';
import { fillHashTable, hashTableSize } from './hash-table.js';
import type { Segmented } from './system-dependent.js';

/** All strings here hold one byte per character, so their lengths are sizes in the file. */
export interface MoStrings {
  /** Sorted by their bytes. */
  originals: string[];
  translations: string[];
  systemOriginals: Segmented[];
  systemTranslations: Segmented[];
}

/** Lays the file out as msgfmt does, in the machine's byte order: tables first, then strings. */
export function writeMo(strings: MoStrings): Uint8Array {
  const { originals, translations, systemOriginals, systemTranslations } = strings;
  const count = originals.length;
  const systemCount = systemOriginals.length;
  const systemStrings = [...systemOriginals, ...systemTranslations];
  const segments = [
    ...new Set(
      systemOriginals.flatMap((s, i) => [...s.segments, ...systemTranslations[i]!.segments]),
    ),
  ];
  const hashSize = hashTableSize(count + systemCount);

  // Positions in 32-bit words.
  const originalTable = systemCount > 0 ? HEADER_WORDS.length : PLAIN_HEADER_WORDS;
  const hashTable = originalTable + 4 * count;
  const segmentTable = hashTable + hashSize;
  const systemTable = segmentTable + 2 * segments.length;
  let descriptor = systemTable + 2 * systemCount;
  const wordCount = systemStrings.reduce((sum, s) => sum + 1 + 2 * s.pieces.length, descriptor);

  const texts = originals.concat(
    translations,
    segments,
    systemStrings.map(({ pieces }) => pieces.join('')),
    '',
  );
  const pool = texts.join('\0');
  const file = new Uint8Array(4 * wordCount + pool.length);
  const words = new Uint32Array(file.buffer, 0, wordCount);
  putByteString(pool, file, 4 * wordCount);

  // The `I` flag needs a newer C library, which the major revision tells the older ones.
  const revision = systemCount === 0 ? 0 : segments.includes('I') ? 0x10001 : 1;
  const header = [
    ...[MAGIC, revision, count, 4 * originalTable, 4 * (originalTable + 2 * count)],
    ...[hashSize, 4 * hashTable, segments.length, 4 * segmentTable],
    ...[systemCount, 4 * systemTable, 4 * (systemTable + systemCount)],
  ];
  words.set(header.slice(0, originalTable));

  let offset = 4 * wordCount;
  const keyStarts: number[] = [];
  for (let index = 0; index < 2 * count; index++) {
    const { length } = texts[index]!;
    if (index < count) keyStarts.push(offset);
    words[originalTable + 2 * index] = length;
    words[originalTable + 2 * index + 1] = offset;
    offset += length + 1;
  }
  fillHashTable(words.subarray(hashTable, segmentTable), file, keyStarts);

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
