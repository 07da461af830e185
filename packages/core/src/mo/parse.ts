import {
  type Codec,
  canonicalCharset,
  checkInputSize,
  createCodec,
  type Diagnostic,
  describeRawByte,
  fail,
  indexOfRawByte,
  inFile,
  isMultiByteCharset,
  quoted,
} from '@lexipo/utils';
import { looksLikeUtf8, withoutMixing } from '../contradicted-charset.js';
import { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { findCharset } from '../model/header-value.js';
import { SOURCE, Source } from '../model/origin.js';
import { putByteString } from './byte-strings.js';
import { entryOfStrings } from './entry-of-strings.js';
import { readMo } from './read.js';

/** How `parseMo` reads a file. */
export interface ParseMoOptions {
  /** Named in diagnostics. */
  filename?: string;
  /** Overrides the header's charset. */
  charset?: string;
}

const NOT_ASCII = /[\x80-\xff]/;
// No charset that we read uses this byte within a character, and few strings hold it.
const SEPARATOR = '\x1e';

function decodeOne(byteString: string, codec: Codec): string {
  return codec.decode(bytesOf(byteString));
}

/** ASCII needs no decoding, and the rest is decoded in one call where that is possible. */
function decodeAll(byteStrings: readonly string[], codec: Codec): string[] {
  const encoded = byteStrings.map((text) => NOT_ASCII.test(text));
  const pending = byteStrings.filter((_, index) => encoded[index]);
  let decoded = decodeOne(pending.join(SEPARATOR), codec).split(SEPARATOR);
  if (decoded.length !== pending.length) decoded = pending.map((text) => decodeOne(text, codec));
  let next = 0;
  return byteStrings.map((text, index) => (encoded[index] ? decoded[next++]! : text));
}

function bytesOf(byteString: string): Uint8Array {
  const bytes = new Uint8Array(byteString.length);
  putByteString(byteString, bytes, 0);
  return bytes;
}

/** msgfmt 0.21 compiles a file whose header is wrong as it stands. */
function contradictionOf(raw: readonly string[], charset: string): Diagnostic | undefined {
  if (charset.startsWith('UTF-') || !looksLikeUtf8(bytesOf(raw.join('\0')))) return undefined;
  const message = `the file is read as ${charset}, but the bytes look like UTF-8`;
  return { code: 'charset-contradicted', severity: 'warning', message };
}

/**
 * Where only a plural or a translation has a macro, the expanded copy has the key of the message
 * itself. That is no second definition, and compiling makes it again.
 */
function withoutExpandedCopies(plain: Entry[], dependent: readonly Entry[]): Entry[] {
  if (dependent.length === 0) return plain;
  const keys = new Set(dependent.map((entry) => entry.key));
  return plain.filter((entry) => !keys.has(entry.key)).concat(dependent);
}

function decodeMessages(
  raw: readonly string[],
  named: string | undefined,
): [string[], string, Diagnostic?] {
  const codec = createCodec(named ?? 'UTF-8');
  if (codec.charset.startsWith('UTF-16')) return decodeMessages(raw, 'UTF-8');
  const strings = decodeAll(raw, codec);
  const damaged = strings.findIndex((text) => !text.isWellFormed());
  const text = strings[damaged];
  if (text === undefined) return [strings, codec.charset];
  if (named === undefined) {
    const message = 'the header names no charset and the text is not UTF-8: read as ISO-8859-1';
    return [[...raw], 'ISO-8859-1', { code: 'charset-undeclared', severity: 'warning', message }];
  }

  const msgid = strings[damaged - (damaged % 2)];
  const where = msgid ? `the message ${quoted(msgid)}` : 'the header';
  const message = `in ${where}, ${describeRawByte(text, indexOfRawByte(text), codec.charset)}`;
  const code = 'charset-invalid-bytes';
  // As in a PO file, a translator's name in the header may be in any charset.
  if (strings.slice(msgid ? 0 : 2).some((other) => !other.isWellFormed())) fail(code, message);
  return [strings, codec.charset, { code, severity: 'warning', message }];
}

/**
 * Reads an MO file of either byte order. Throws a `LexipoError` if the file is cut off or damaged,
 * or if its charset is unknown or does not fit its bytes.
 *
 * @example
 * parseMo(readFileSync('nl.mo')).get('Open')?.msgstr; // ['Openen']
 */
export function parseMo(bytes: Uint8Array, { filename, charset }: ParseMoOptions = {}): Catalog {
  checkInputSize(bytes.length, filename);
  return inFile(filename, () => {
    const { strings: raw, plainCount } = readMo(bytes);
    const header = raw.findIndex((text, index) => text === '' && index % 2 === 0);
    const headerText = header < 0 ? undefined : raw[header + 1];
    const declared = headerText === undefined ? undefined : findCharset(headerText);
    const [strings, readAs, warning] = decodeMessages(raw, charset ?? declared);
    const entries: Entry[] = [];
    for (let index = 0; index < strings.length; index += 2) {
      entries.push(entryOfStrings(strings[index]!, strings[index + 1]!));
    }
    // Without this flag, compiling them again would make them plain strings.
    const dependent = entries.slice(plainCount);
    for (const entry of dependent) entry.flags.push('c-format');

    const catalog = new Catalog({ filename });
    catalog.setItems(withoutExpandedCopies(entries.slice(0, plainCount), dependent));
    catalog.markReadAs(readAs);
    // As for a PO file, the user may confirm an East Asian charset whose bytes are UTF-8 by chance.
    const isConfirmed =
      charset !== undefined &&
      isMultiByteCharset(readAs) &&
      canonicalCharset(declared ?? '') === readAs;
    const doubt = warning ?? (isConfirmed ? undefined : contradictionOf(raw, readAs));
    if (doubt) catalog.diagnostics.push({ ...doubt, file: filename });
    if (doubt?.code === 'charset-contradicted') {
      // With the codec that read it, the text can still be written as the bytes that it was.
      const codec = withoutMixing(createCodec(readAs), { ...doubt, file: filename });
      catalog[SOURCE] = new Source('', filename, readAs, codec);
    }
    return catalog;
  });
}
