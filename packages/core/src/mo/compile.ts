import {
  type Codec,
  canonicalCharset,
  createCodec,
  fail,
  inFile,
  LexipoError,
  quoted,
} from '@lexipo/utils';
import { refuseContradictedCharset } from '../contradicted-charset.js';
import { DEFAULT_GNU_VERSION, type GnuVersion } from '../gnu-version.js';
import { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { codecFor } from '../po/stringify.js';
import { toByteString } from './byte-strings.js';
import { expandedEntries } from './expand.js';
import { MessagePool } from './message-pool.js';
import { withUsablePluralForms } from './plural-header.js';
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

/**
 * The header is compiled even if fuzzy. As in msgfmt it loses its date, so builds are reproducible.
 */
function compiledHeader(text: string): Entry {
  return new Entry({ msgid: '', msgstr: text.replace(/(^|\n)POT-Creation-Date:[^\n]*\n?/, '$1') });
}

/** Whether these options ask for UTF-8. */
export function convertsToUtf8({ convert, gnuVersion }: CompileOptions): boolean {
  return convert ?? gnuVersion !== '0.21';
}

/** `headerText` stands in for the catalog's own header. */
export function compileWith(
  catalog: Catalog,
  headerText: string | undefined,
  codec: Codec,
  options: CompileOptions,
): Uint8Array {
  const { useFuzzy = false, gnuVersion = DEFAULT_GNU_VERSION } = options;
  const { redundancy = gnuVersion !== '0.21' } = options;
  const duplicates = catalog.duplicates();
  if (duplicates.length > 0) throw new LexipoError(duplicates);

  let plain: Entry[] = headerText
    ? [compiledHeader(withUsablePluralForms(headerText, catalog))]
    : [];
  const dependent: [Segmented, Segmented][] = [];
  for (const entry of catalog.entries) {
    if (entry.obsolete || !entry.msgstr[0] || (!useFuzzy && entry.fuzzy)) continue;
    const strings = systemDependentStrings(entry, gnuVersion);
    // The pool notices a NUL by itself, which spares most entries the search.
    if (strings || hasEot(entry)) refuseSeparators(entry);
    if (strings) dependent.push(strings);
    else plain.push(entry);
  }
  if (redundancy) plain = plain.concat(expandedEntries(dependent, plain));

  const pool = new MessagePool(plain, codec);
  if (pool.hasStrayNul) plain.forEach(refuseSeparators);
  const encodePieces = (string: Segmented): Segmented => ({
    ...string,
    pieces: string.pieces.map((piece) => toByteString(codec.encode(piece))),
  });
  const systemOriginals = dependent.map(([original]) => encodePieces(original));
  const systemTranslations = dependent.map(([, translation]) => encodePieces(translation));
  return writeMo({ plain: pool, systemOriginals, systemTranslations }, gnuVersion);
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

function hasTextBeyondAscii({ headerEntry, entries }: Catalog): boolean {
  const isBeyond = ({ obsolete, key, msgidPlural, msgstr }: Entry): boolean =>
    !obsolete && /[^\0-\x7f]/.test([key, msgidPlural, ...msgstr].join(''));
  return (headerEntry !== undefined && isBeyond(headerEntry)) || entries.some(isBeyond);
}

/** As msgfmt, this respells `utf-8`, replaces a template's `CHARSET`, and touches nothing else. */
export function headerForUtf8(catalog: Catalog): string | undefined {
  const name = /(charset[ \t]*=[ \t]*["']?)[\w.:+-]+/i;
  return catalog.headerEntry?.msgstr[0]?.replace(name, '$1UTF-8');
}

/**
 * The MO file that GNU `msgfmt` writes for a catalog, without its fuzzy, empty and obsolete entries.
 * Unlike `msgfmt`, it never writes a plural rule that is empty or still the template's text.
 * `$include` directives are not followed: preprocess the catalog first.
 *
 * Throws a `LexipoError` for a message that is defined twice or holds NUL or EOT, for text that the
 * charset cannot hold, and where it would convert bytes that contradict their charset.
 *
 * @example
 * const mo = compileMo(parsePo(bytes));
 * const forDebian12 = compileMo(parsePo(bytes), { gnuVersion: '0.21' });
 */
export function compileMo(catalog: Catalog, options: CompileOptions = {}): Uint8Array {
  return inFile(catalog.filename, () => {
    const charset = catalog.charset.startsWith('UTF-16') ? 'UTF-8' : catalog.charset;
    // Where the header names no charset, a legacy one is only a guess, and nothing to convert from.
    const isGuessed =
      catalog.header.charset === undefined &&
      catalog.diagnostics.some(({ code }) => code === 'charset-undeclared');
    if (!convertsToUtf8(options) || isGuessed) {
      const codec = codecFor(catalog, charset);
      return compileWith(catalog, truthfulHeader(catalog, charset), codec, options);
    }
    // Comments stay behind, so doubtful bytes in them do no harm.
    if (hasTextBeyondAscii(catalog)) refuseContradictedCharset(catalog);
    return compileWith(catalog, headerForUtf8(catalog), createCodec('UTF-8'), options);
  });
}
