import { isUtf8 } from 'node:buffer';
import {
  type Codec,
  canonicalCharset,
  checkInputSize,
  createCodec,
  type DiagnosticHandler,
  detectUnicodeCharset,
  isMultiByteCharset,
  LexipoError,
} from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import { toByteString } from '../mo/byte-strings.js';
import {
  type CompileOptions,
  compileMo,
  compileWith,
  convertsToUtf8,
  headerForUtf8,
} from '../mo/compile.js';
import { hasUnfilledPluralForms, unfilledPluralWarnings } from '../mo/plural-header.js';
import { Source } from '../model/origin.js';
import { declaredCharset } from '../po/decode.js';
import { type ParseOptions, parseDecoded, parsePo } from '../po/parse.js';

/** The options of `parsePo` and of `compileMo`, and two ways to learn what the file holds. */
export interface CompilePoOptions extends CompileOptions, Omit<ParseOptions, 'tolerant'> {
  /** Is told the domain, if the file names one. An MO file has no place for it but its name. */
  onDomain?: (domain: string) => void;
  /** Is told each warning from reading the file. */
  onDiagnostic?: DiagnosticHandler;
}

const UNDECODED: Codec = {
  charset: 'UTF-8',
  decode: (bytes) => toByteString(bytes),
  encode: (text) => Buffer.from(text, 'latin1'),
};

const HIGH_BYTES = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);

/**
 * The charset, if the MO file will be in it too, all the bytes are valid in it, and none that is
 * part of a character is ASCII.
 */
function transparentCharsetOf(bytes: Uint8Array, converts: boolean): string | undefined {
  const unicode = detectUnicodeCharset(bytes);
  const charset = unicode ?? canonicalCharset(declaredCharset(bytes, undefined)?.name ?? 'UTF-8');
  if (charset === 'UTF-8') return isUtf8(bytes) ? charset : undefined;
  if (converts) return undefined;
  // Legacy bytes that are also sound UTF-8 get a warning.
  if (charset.startsWith('UTF-') || isMultiByteCharset(charset) || isUtf8(bytes)) return undefined;
  const codec = createCodec(charset);
  const characters = codec.decode(HIGH_BYTES.filter((byte) => bytes.includes(byte)));
  return characters.isWellFormed() && !codec.supersetCharacter ? charset : undefined;
}

/** PO's syntax is ASCII, and MO wants the file's own bytes: so most files need no decoding. */
function compileUndecoded(bytes: Uint8Array, options: CompilePoOptions): Uint8Array | undefined {
  try {
    const converts = convertsToUtf8(options);
    const charset = options.charset ? undefined : transparentCharsetOf(bytes, converts);
    if (!charset) return undefined;
    const body = detectUnicodeCharset(bytes) ? bytes.subarray(3) : bytes;
    const source = new Source(toByteString(body), undefined, charset, UNDECODED);
    // Also a mistyped directive needs the plain path, for its warning.
    if (/\$include/i.test(source.text)) return undefined;
    const catalog = parseDecoded({ source, bom: false, warnings: [] });
    if (hasUnfilledPluralForms(catalog)) return undefined;
    if (canonicalCharset(catalog.header.charset ?? 'UTF-8') !== charset) return undefined;
    const header = converts ? headerForUtf8(catalog) : catalog.headerEntry?.msgstr[0];
    const compiled = compileWith(catalog, header, UNDECODED, options);
    const domain = options.onDomain && catalog.domain;
    if (domain) options.onDomain?.(createCodec(charset).decode(UNDECODED.encode(domain)));
    return compiled;
  } catch (error) {
    // The plain path finds the same errors, and quotes them as readable text.
    if (error instanceof LexipoError) return undefined;
    throw error;
  }
}

/**
 * Compiles the bytes of a PO file, more quickly than `compileMo(parsePo(bytes))` and to the same
 * bytes. The one difference is a file with `$include` directives: `compileMo` would compile it
 * without what it includes, and this gives undefined, so that the caller can preprocess it.
 * Throws a `LexipoError` where either of those functions does.
 *
 * @example
 * const mo = compilePoToMo(readFileSync('nl.po')) ?? compileMo(preprocessFile('nl.po').catalog);
 */
export function compilePoToMo(
  bytes: Uint8Array,
  options: CompilePoOptions = {},
): Uint8Array | undefined {
  checkInputSize(bytes.length, options.filename);
  enableLegacyCharsets();
  const compiled = compileUndecoded(bytes, options);
  if (compiled) return compiled;
  const catalog = parsePo(bytes, { filename: options.filename, charset: options.charset });
  if (catalog.directives.length > 0) return undefined;
  for (const warning of [...catalog.diagnostics, ...unfilledPluralWarnings(catalog)]) {
    options.onDiagnostic?.(warning);
  }
  if (catalog.domain) options.onDomain?.(catalog.domain);
  return compileMo(catalog, options);
}
