import { isUtf8 } from 'node:buffer';
import {
  type Codec,
  canonicalCharset,
  type DiagnosticHandler,
  detectUnicodeCharset,
  LexipoError,
} from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import { toByteString } from '../mo/byte-strings.js';
import { type CompileOptions, compileMo, compileWith } from '../mo/compile.js';
import type { Catalog } from '../model/catalog.js';
import { IncludeDirective } from '../model/items.js';
import { Source } from '../model/origin.js';
import { type ParseOptions, parseDecoded, parsePo } from '../po/parse.js';

export interface CompilePoOptions extends CompileOptions, Omit<ParseOptions, 'tolerant'> {
  onDiagnostic?: DiagnosticHandler;
}

const UNDECODED: Codec = {
  charset: 'UTF-8',
  decode: (bytes) => toByteString(bytes),
  encode: (text) => Buffer.from(text, 'latin1'),
};

function hasIncludes(catalog: Catalog): boolean {
  return catalog.items.some((item) => item instanceof IncludeDirective);
}

/** PO's syntax is ASCII, and MO wants the file's own bytes: so sound UTF-8 needs no decoding. */
function compileUndecoded(bytes: Uint8Array, options: CompilePoOptions): Uint8Array | undefined {
  const unicode = detectUnicodeCharset(bytes);
  if ((unicode ?? 'UTF-8') !== 'UTF-8' || options.charset || !isUtf8(bytes)) return undefined;
  const body = unicode ? bytes.subarray(3) : bytes;
  try {
    const source = new Source(toByteString(body), undefined, 'UTF-8', UNDECODED);
    // Also a mistyped directive needs the plain path, for its warning.
    if (source.text.includes('$include')) return undefined;
    const catalog = parseDecoded({ source, bom: false, warnings: [] });
    const isDeclaredUtf8 = canonicalCharset(catalog.header.charset ?? 'UTF-8') === 'UTF-8';
    if (!isDeclaredUtf8) return undefined;
    return compileWith(catalog, catalog.headerEntry?.msgstr[0], UNDECODED, options);
  } catch (error) {
    // The plain path finds the same errors, and quotes them as readable text.
    if (error instanceof LexipoError) return undefined;
    throw error;
  }
}

/**
 * `compileMo(parsePo(bytes))`, but quicker. Gives undefined for a file with `$include`
 * directives, which needs the preprocessor.
 */
export function compilePoToMo(
  bytes: Uint8Array,
  options: CompilePoOptions = {},
): Uint8Array | undefined {
  const compiled = compileUndecoded(bytes, options);
  if (compiled) return compiled;
  enableLegacyCharsets();
  const catalog = parsePo(bytes, { filename: options.filename, charset: options.charset });
  if (hasIncludes(catalog)) return undefined;
  for (const warning of catalog.diagnostics) options.onDiagnostic?.(warning);
  return compileMo(catalog, options);
}
