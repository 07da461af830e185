// Chooses the charset of a PO file, and says where its bytes disagree with it.
import {
  type Codec,
  canonicalCharset,
  createCodec,
  type Diagnostic,
  type DiagnosticCode,
  decodeStrictUtf8,
  describeCharacter,
  describeRawByte,
  detectUnicodeCharset,
  indexOfRawByte,
  inFile,
  isMultiByteCharset,
  LineIndex,
  type Location,
} from '@lexipo/utils';
import { looksLikeUtf8, withoutMixing } from '../contradicted-charset.js';
import { Entry } from '../model/entry.js';
import { findCharset } from '../model/header-value.js';
import type { Item } from '../model/items.js';
import { ORIGIN, Source } from '../model/origin.js';

// The repeats are bounded, because each takes room on the pattern's stack.
const HEADER_STRINGS = /^[ \t]*msgid\s*(?:""\s*){1,100}msgstr((?:\s*".*){1,10000})/gm;
const TYPICAL_HEADER_END = 4096;

interface DeclaredCharset {
  name: string;
  location: () => Location;
}

/** A pattern finds the header, because the parser cannot run before the charset is known. */
function declaredIn(text: string, file: string | undefined): DeclaredCharset | undefined {
  for (const { 1: strings = '', index } of text.matchAll(HEADER_STRINGS)) {
    const name = findCharset(strings.replace(/"[ \t]*[\r\n]\s*"/g, ''));
    if (name === undefined) continue;
    const offset = Math.max(index, text.indexOf(name, index));
    return { name, location: () => new LineIndex(text, file).locate(offset) };
  }
  return undefined;
}

/** The charset that the header names, as it is spelled there. */
export function declaredCharset(
  input: string | Uint8Array,
  file: string | undefined,
): DeclaredCharset | undefined {
  if (typeof input === 'string') return declaredIn(input, file);
  const decoder = new TextDecoder();
  const top = decoder.decode(input.subarray(0, TYPICAL_HEADER_END));
  if (input.length <= TYPICAL_HEADER_END) return declaredIn(top, file);
  const wholeLines = top.slice(0, top.lastIndexOf('\\n"'));
  return declaredIn(wholeLines, file) ?? declaredIn(decoder.decode(input), file);
}

/** A file's text, and what its decoding noticed. */
export interface Decoded {
  source: Source;
  bom: boolean;
  warnings: Diagnostic[];
}

function fromText(text: string, file: string | undefined, charset: string, codec?: Codec): Decoded {
  const bom = text.startsWith('\ufeff');
  return {
    source: new Source(bom ? text.slice(1) : text, file, charset, codec),
    bom,
    warnings: [],
  };
}

function fromBytes(bytes: Uint8Array, file: string | undefined, codec: Codec): Decoded {
  const text = inFile(file, () => codec.decode(bytes));
  return fromText(text, file, codec.charset, codec);
}

function warnAtFirstNonAscii(decoded: Decoded, code: DiagnosticCode, message: string): Decoded {
  const offset = decoded.source.text.search(/[^\0-\x7f]/);
  if (offset < 0) return decoded;
  decoded.warnings.push({ code, severity: 'warning', message, ...decoded.source.locate(offset) });
  return decoded;
}

function decodeUnicode(bytes: Uint8Array, file: string | undefined, charset: string): Decoded {
  const decoded = fromBytes(bytes, file, createCodec(charset, { file }));
  const declared = declaredIn(decoded.source.text, file);
  if (declared && !canonicalCharset(declared.name).startsWith('UTF-')) {
    const message = `the header says ${declared.name}, but the BOM says ${charset} and is followed`;
    const code = 'charset-contradicted';
    decoded.warnings.push({ code, severity: 'warning', message, ...declared.location() });
  }
  return decoded;
}

function decodeUndeclared(bytes: Uint8Array, file: string | undefined): Decoded {
  const text = decodeStrictUtf8(bytes);
  if (text !== undefined) return fromText(text, file, 'UTF-8');
  // Latin-1 keeps every byte, so that the file is still copied and compiled as GNU would.
  const decoded = fromBytes(bytes, file, createCodec('ISO-8859-1'));
  const message = 'the header names no charset and the text is not UTF-8: read as ISO-8859-1';
  return warnAtFirstNonAscii(decoded, 'charset-undeclared', message);
}

function warnOfSuperset(decoded: Decoded, { charset, supersetCharacter }: Codec): Decoded {
  if (supersetCharacter === undefined) return decoded;
  const { source, warnings } = decoded;
  const character = describeCharacter(supersetCharacter.codePointAt(0)!);
  warnings.push({
    code: 'charset-superset',
    severity: 'warning',
    message: `${character} is not in ${charset} but in a superset of it, so GNU gettext cannot read the file: convert it with "po --charset UTF-8"`,
    ...source.locate(source.text.indexOf(supersetCharacter)),
  });
  return decoded;
}

/** `claim` starts the warning about a wrong charset, such as "the header says KOI8-R". */
function decodeLegacy(
  bytes: Uint8Array,
  file: string | undefined,
  codec: Codec,
  claim: string,
): Decoded {
  const decoded = fromBytes(bytes, file, codec);
  if (!looksLikeUtf8(bytes)) return warnOfSuperset(decoded, codec);
  const message = `${claim}, but the bytes look like UTF-8`;
  const { source, warnings } = warnAtFirstNonAscii(decoded, 'charset-contradicted', message);
  const [contradiction] = warnings;
  const guarded = contradiction ? withoutMixing(codec, contradiction) : codec;
  return { ...fromText(source.text, file, codec.charset, guarded), warnings };
}

function decodeAsGiven(bytes: Uint8Array, file: string | undefined, name: string): Decoded {
  const codec = createCodec(name, { file });
  const { charset } = codec;
  // A few East Asian characters can be sound UTF-8 by chance: the user may confirm the header.
  const isConfirmed =
    isMultiByteCharset(charset) &&
    canonicalCharset(declaredCharset(bytes, file)?.name ?? '') === charset;
  if (isConfirmed || charset.startsWith('UTF-')) {
    return warnOfSuperset(fromBytes(bytes, file, codec), codec);
  }
  return decodeLegacy(bytes, file, codec, `the charset is given as ${name}`);
}

/** The charset is the BOM's, else the override, else the header's, else UTF-8. */
export function decodeSource(
  input: string | Uint8Array,
  file: string | undefined,
  override: string | undefined,
): Decoded {
  if (typeof input === 'string') {
    const named = override ?? declaredCharset(input, file)?.name;
    const isUtf8 = named === undefined || input.startsWith('\ufeff');
    return fromText(input, file, isUtf8 ? 'UTF-8' : canonicalCharset(named));
  }
  const unicode = detectUnicodeCharset(input);
  if (unicode) return decodeUnicode(input, file, unicode);
  if (override !== undefined) return decodeAsGiven(input, file, override);
  const declared = declaredCharset(input, file);
  if (!declared) return decodeUndeclared(input, file);
  const charset = canonicalCharset(declared.name);
  // A header that could be read as ASCII is not in UTF-16, whatever it says.
  if (charset.startsWith('UTF-')) return fromBytes(input, file, createCodec('UTF-8'));
  const codec = createCodec(declared.name, declared.location());
  return decodeLegacy(input, file, codec, `the header says ${declared.name}`);
}

/** One report per item. As in GNU, only invalid bytes in a message's strings are an error. */
export function findInvalidBytes(source: Source, items: readonly Item[]): Diagnostic[] {
  const { text, charset } = source;
  const found: Diagnostic[] = [];
  let offset = text.isWellFormed() ? -1 : indexOfRawByte(text);
  for (const item of items) {
    if (offset < 0) break;
    const end = item[ORIGIN]?.end;
    if (end === undefined || offset >= end) continue;
    const message = item instanceof Entry && !item.isHeader ? item[ORIGIN] : undefined;
    const strings = message ? message.keywordStart : end;
    const inStrings = indexOfRawByte(text.slice(strings, end));
    if (inStrings >= 0) offset = strings + inStrings;
    const repair = inStrings < 0 ? '' : ': if that is the wrong one, use --input-charset';
    found.push({
      code: 'charset-invalid-bytes',
      severity: inStrings < 0 ? 'warning' : 'error',
      message: describeRawByte(text, offset, charset) + repair,
      ...source.locate(offset),
    });
    offset = indexOfRawByte(text, end);
  }
  return found;
}
