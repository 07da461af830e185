import { type Codec, canonicalCharset, fail, inFile, LexipoError, quoted } from '@lexipo/utils';
import type { GnuVersion } from '../gnu-version.js';
import { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { codecFor } from '../po/stringify.js';
import { toByteString } from './byte-strings.js';
import { MessagePool } from './message-pool.js';
import { type Segmented, systemDependentStrings } from './system-dependent.js';
import { writeMo } from './write.js';

/** How an MO file is made. Each option is the one of that name in GNU `msgfmt`. */
export interface CompileOptions {
  /** Compiles fuzzy translations too. */
  useFuzzy?: boolean | undefined;
  /** The release of `msgfmt` whose bytes are written; the newest by default. */
  gnuVersion?: GnuVersion | undefined;
  /** Whether the text is converted to UTF-8. It is by default, unless `gnuVersion` is 0.21. */
  convert?: boolean | undefined;
  /**
   * Whether a message with a macro such as `%<PRIu64>` is also stored expanded, for a C library that
   * cannot expand it. It is by default, unless `gnuVersion` is 0.21.
   */
  redundancy?: boolean | undefined;
}

function hasEot({ msgctxt, msgid }: Entry): boolean {
  return msgid.includes('\x04') || msgctxt?.includes('\x04') === true;
}

function refuseSeparators(entry: Entry): void {
  const { msgctxt, msgid, msgidPlural, msgstr } = entry;
  const hasNul = [msgctxt, msgid, msgidPlural, ...msgstr].some((text) => text?.includes('\0'));
  if (!hasNul && !hasEot(entry)) return;
  const character = hasNul ? 'NUL (U+0000)' : 'EOT (U+0004)';
  const message = `${quoted(msgid)} holds ${character}, which is a separator in MO files`;
  fail('mo-separator', message, entry.location);
}

/** The header stays though fuzzy. It loses the one field that differs between equal builds. */
function compiledHeader(text: string): Entry {
  return new Entry({ msgid: '', msgstr: text.replace(/(^|\n)POT-Creation-Date:[^\n]*\n?/, '$1') });
}

/** `headerText` stands in for the catalog's own header. */
export function compileWith(
  catalog: Catalog,
  headerText: string | undefined,
  codec: Codec,
  { useFuzzy = false }: CompileOptions,
): Uint8Array {
  const duplicates = catalog.duplicates();
  if (duplicates.length > 0) throw new LexipoError(duplicates);

  const plain: Entry[] = [];
  const systemOriginals: Segmented[] = [];
  const systemTranslations: Segmented[] = [];
  const encodePieces = (string: Segmented): Segmented => ({
    ...string,
    pieces: string.pieces.map((piece) => toByteString(codec.encode(piece))),
  });
  for (const entry of headerText
    ? [compiledHeader(headerText), ...catalog.entries]
    : catalog.entries) {
    if (entry.obsolete || !(entry.msgstr[0] || entry.isHeader) || (!useFuzzy && entry.fuzzy))
      continue;
    const dependent = systemDependentStrings(entry);
    // The pool notices a NUL by itself, which spares most entries the search.
    if (dependent || hasEot(entry)) refuseSeparators(entry);
    if (dependent) {
      systemOriginals.push(encodePieces(dependent[0]));
      systemTranslations.push(encodePieces(dependent[1]));
    } else plain.push(entry);
  }

  const pool = new MessagePool(plain, codec);
  if (pool.hasStrayNul) plain.forEach(refuseSeparators);
  return writeMo({ plain: pool, systemOriginals, systemTranslations });
}

/** The header, corrected where a BOM or an override made its charset untrue. */
function truthfulHeader(catalog: Catalog, charset: string): string | undefined {
  const text = catalog.headerEntry?.msgstr[0];
  if (canonicalCharset(catalog.header.charset ?? charset) === charset) return text;
  const corrected = new Catalog();
  const entry = corrected.add({ msgid: '', msgstr: text });
  corrected.header.charset = charset;
  return entry.msgstr[0];
}

/** The MO file that GNU msgfmt 0.21 writes, without fuzzy, empty and obsolete entries. */
export function compileMo(catalog: Catalog, options: CompileOptions = {}): Uint8Array {
  const charset = catalog.charset.startsWith('UTF-16') ? 'UTF-8' : catalog.charset;
  return inFile(catalog.filename, () => {
    const codec = codecFor(catalog, charset);
    return compileWith(catalog, truthfulHeader(catalog, charset), codec, options);
  });
}
