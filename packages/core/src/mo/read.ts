import { fail } from '@lexipo/utils';
import { toByteString } from './byte-strings.js';
import { byteOrderOf, END_OF_SEGMENTS, HEADER_WORDS, type HeaderWord } from './format.js';

// Strings may overlap, so a small hostile file could otherwise describe gigabytes of text.
const MAX_GROWTH = 16;

/** Originals and translations in turn, one byte per character; the system-dependent ones last. */
export interface RawMessages {
  strings: string[];
  plainCount: number;
}

class MoReader {
  readonly #view: DataView;
  readonly #text: string;
  readonly #littleEndian: boolean;
  #allowance: number;

  constructor(bytes: Uint8Array, littleEndian: boolean) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#text = toByteString(bytes);
    this.#littleEndian = littleEndian;
    this.#allowance = bytes.length * MAX_GROWTH;
  }

  #checkRange(offset: number, size: number): void {
    if (offset + size <= this.#text.length) return;
    const place = `byte ${offset + size}, but it has only ${this.#text.length}`;
    fail('mo-truncated', `the MO file is cut off or damaged: it refers to ${place}`);
  }

  #spend(size: number): void {
    this.#allowance -= size;
    if (this.#allowance >= 0) return;
    fail('mo-corrupt', `the MO file is damaged: its strings are over ${MAX_GROWTH} times its size`);
  }

  word(offset: number): number {
    this.#checkRange(offset, 4);
    return this.#view.getUint32(offset, this.#littleEndian);
  }

  header(name: HeaderWord): number {
    return this.word(4 * HEADER_WORDS.indexOf(name));
  }

  /** Where a table starts, once it is known to lie inside the file. */
  table(name: HeaderWord, size: number): number {
    const offset = this.header(name);
    if (size > 0) this.#checkRange(offset, size);
    return offset;
  }

  #slice(offset: number, size: number): string {
    this.#checkRange(offset, size);
    this.#spend(size);
    return this.#text.slice(offset, offset + size);
  }

  /** The string of a table's (length, offset) pair. */
  string(pair: number): string {
    const size = this.word(pair);
    const offset = this.word(pair + 4);
    this.#checkRange(offset, size + 1);
    if (this.#text.charCodeAt(offset + size) !== 0) {
      fail('mo-corrupt', `the MO file is damaged: the string at byte ${offset} has no end`);
    }
    return this.#slice(offset, size);
  }

  /** A system-dependent string, spelled as in a PO file. */
  systemString(descriptor: number, segmentTable: number, segmentCount: number): string {
    let offset = this.word(descriptor);
    let text = '';
    for (let pair = descriptor + 4; ; pair += 8) {
      const size = this.word(pair);
      const segment = this.word(pair + 4);
      this.#spend(1);
      text += this.#slice(offset, size);
      offset += size;
      if (segment === END_OF_SEGMENTS) return text.replace(/\0$/, '');
      if (segment >= segmentCount) fail('mo-corrupt', 'the MO file is damaged: unknown segment');
      const entry = segmentTable + 8 * segment;
      const name = this.#slice(this.word(entry + 4), this.word(entry)).replace(/\0$/, '');
      text += name.length > 1 ? `<${name}>` : name;
    }
  }
}

export function readMo(bytes: Uint8Array): RawMessages {
  const byteOrder = byteOrderOf(bytes);
  if (!byteOrder) fail('mo-wrong-format', 'this is not an MO file: it lacks the magic number');
  const reader = new MoReader(bytes, byteOrder === 'little');
  const major = reader.header('revision') >>> 16;
  const minor = reader.header('revision') & 0xffff;
  if (major > 1) fail('mo-revision', `MO revision ${major}.${minor} is not supported`);

  const strings: string[] = [];
  const plainCount = reader.header('count');
  const originals = reader.table('originals', 8 * plainCount);
  const translations = reader.table('translations', 8 * plainCount);
  for (let index = 0; index < plainCount; index++) {
    strings.push(reader.string(originals + 8 * index), reader.string(translations + 8 * index));
  }
  if (minor === 0) return { strings, plainCount };

  const count = reader.header('systemCount');
  const segmentCount = reader.header('segmentCount');
  const segments = reader.table('segments', 8 * segmentCount);
  const tables = [
    reader.table('systemOriginals', 4 * count),
    reader.table('systemTranslations', 4 * count),
  ];
  for (let index = 0; index < count; index++) {
    for (const table of tables) {
      strings.push(reader.systemString(reader.word(table + 4 * index), segments, segmentCount));
    }
  }
  return { strings, plainCount };
}
