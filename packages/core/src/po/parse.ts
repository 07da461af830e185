import { canonicalCharset, checkInputSize, fail, isError, LexipoError } from '@lexipo/utils';
import { byteOrderOf } from '../mo-magic.js';
import { Catalog } from '../model/catalog.js';
import { SOURCE } from '../model/origin.js';
import { type Decoded, decodeSource, findInvalidBytes } from './decode.js';
import { otherFormatOf } from './explain.js';
import { Parser } from './parser.js';

/** How `parsePo` reads a file. */
export interface ParseOptions {
  /** Named in diagnostics. */
  filename?: string;
  /** Overrides the header's charset. A BOM overrides both. */
  charset?: string;
  /** Keeps broken text as `RawText` and its errors in `catalog.diagnostics`, instead of throwing. */
  tolerant?: boolean;
}

function failAsOtherFormat(format: string, file: string | undefined): never {
  return fail('po-wrong-format', `this is ${format}, not a PO file`, { file, line: 1 });
}

/** The catalog of text whose charset has been settled. */
export function parseDecoded({ source, bom, warnings }: Decoded, tolerant = false): Catalog {
  const { items, errors } = new Parser(source).run();
  const otherFormat = errors.length > 0 && otherFormatOf(source.text);
  if (otherFormat) failAsOtherFormat(otherFormat, source.file);
  const diagnostics = [...warnings, ...findInvalidBytes(source, items), ...errors];
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (!tolerant && diagnostics.some(isError)) throw new LexipoError(diagnostics);

  const catalog = new Catalog({ filename: source.file, lineEnd: source.lineEnd });
  catalog.setItems(items);
  catalog.markReadAs(source.charset);
  catalog.bom = bom;
  catalog[SOURCE] = source;
  for (const diagnostic of diagnostics) catalog.diagnostics.push(diagnostic);
  return catalog;
}

/**
 * Reads a PO or POT file. A message that is defined twice is read as it stands: see
 * `Catalog.duplicates`.
 *
 * @throws LexipoError with all of the file's errors, unless `tolerant` is set; also if the input is
 * too large, in an unknown charset, or no PO at all.
 * @example
 * parsePo('msgid "Open"\nmsgstr "Openen"\n').get('Open').msgstr; // ['Openen']
 */
export function parsePo(input: string | Uint8Array, options: ParseOptions = {}): Catalog {
  const { filename, charset, tolerant } = options;
  checkInputSize(input.length, filename);
  if (typeof input !== 'string' && byteOrderOf(input)) failAsOtherFormat('an MO file', filename);
  const catalog = parseDecoded(decodeSource(input, filename, charset), tolerant);
  // The search for the charset misses a header with an odd layout, which the parser does find.
  const declared = canonicalCharset(catalog.header.charset ?? catalog.charset);
  const isMisread = declared !== catalog.charset && !declared.startsWith('UTF-') && !catalog.bom;
  if (!isMisread || charset !== undefined) return catalog;
  return parseDecoded(decodeSource(input, filename, declared), tolerant);
}
