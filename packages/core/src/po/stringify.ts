import { type Codec, createCodec, inFile } from '@lexipo/utils';
import { refuseContradictedCharset } from '../contradicted-charset.js';
import type { GnuVersion } from '../gnu-version.js';
import { layoutEntry } from '../layout/entry.js';
import { FileWidths } from '../layout/file-widths.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { IncludeDirective, RawText } from '../model/items.js';
import {
  type EntryOrigin,
  type LineEnd,
  ORIGIN,
  SOURCE,
  type Span,
  UNFOLDED,
} from '../model/origin.js';
import { Utf8Sink } from '../utf8-sink.js';
import { patchedText } from './patch.js';
import { canBeMarked, rewriteEntry } from './rewrite.js';
import { convertLineEnds, Writer } from './writer.js';

/** How `stringifyPo` and `encodePo` lay out text. */
export interface StringifyOptions {
  /** Lays out every entry as `msgcat` does, not only the new and changed fields. */
  reformat?: boolean;
  /** The page width, 0 for none. By default the file's own; 79 for a new file and to `reformat`. */
  width?: number;
  /** False breaks strings only after `\n`. By default strings wrap if the file's own strings do. */
  wrap?: boolean;
  /** Gives every line this ending, also the unchanged ones. */
  lineEnd?: LineEnd;
  /** The GNU gettext whose wrapping and order of flags new text follows; the newest by default. */
  gnuVersion?: GnuVersion;
}

/** Escaped bytes mean other characters in another charset, and few charsets have U+2068. */
const BOUND_TO_CHARSET = /\\(?:[2367][0-7]{2}|x[\da-f]{2})|\u2068/i;

function survivesIn(charset: string, { source, start, end }: Span): boolean {
  return source.charset === charset || !BOUND_TO_CHARSET.test(source.text.slice(start, end));
}

/** A lone CR may be part of a string or a comment, and converting line ends would break there. */
function holdsLoneCr({ source, start, end }: Span): boolean {
  if (!source.hasCarriageReturn || source.lineEnd === '\r') return false;
  return /\r(?!\n)/.test(source.text.slice(start, end));
}

/** The text to convert: a comment goes on as a comment after a CR within it. */
function convertibleText({ source, start, end }: Span, item: IncludeDirective | RawText): string {
  const text = source.text.slice(start, end);
  const isComment = item instanceof RawText && item.kind === 'comment';
  return isComment ? text.replace(/\r(?![ \t]*(?:[#\r\n]|$))/g, '\n# ') : text;
}

function writePo(
  catalog: Catalog,
  options: StringifyOptions,
  output: (text: string) => void,
): void {
  const { reformat = false, width, wrap, lineEnd = catalog.lineEnd } = options;
  const { charset, items } = catalog;
  const followsFile = !reformat && items.some((item) => item[ORIGIN]);
  const fileWidths = followsFile ? new FileWidths(catalog) : undefined;
  const layout = { width, wrap, charset, gnuVersion: options.gnuVersion, fileWidths };
  const ownSource = reformat ? undefined : catalog[SOURCE];
  const writer = new Writer(ownSource, lineEnd, output);
  let members: Set<unknown> | undefined;
  let owners: Set<unknown> | undefined;

  const isCopyable = (span: Span): boolean =>
    (span.source === ownSource && !options.lineEnd) || !holdsLoneCr(span);
  /** Whether the entry's unchanged fields can be written with their bytes. */
  const isReusable = ({ obsolete }: Entry, origin: EntryOrigin): boolean =>
    !reformat &&
    isCopyable(origin) &&
    survivesIn(charset, origin) &&
    (obsolete === origin.obsolete || (canBeMarked(origin) && !holdsLoneCr(origin)));
  /** Whether comments that an `$include` line separates from this entry can stay where they are. */
  const keepsSplitComments = (entry: Entry, origin: EntryOrigin): boolean => {
    owners ??= new Set(items.map((item) => item instanceof RawText && item.owner));
    const isUnchanged = entry.obsolete === origin.obsolete && entry.commentsMatchOrigin();
    return isUnchanged && owners.has(entry) && isReusable(entry, origin);
  };
  const writeAnew = (origin: Span | undefined, text: string): void => {
    const lines = lineEnd === '\n' ? text : convertLineEnds(text, lineEnd);
    if (origin && !reformat) writer.replace(origin, lines);
    else writer.add(lines);
  };
  const writeEntry = (entry: Entry): void => {
    const origin = entry[ORIGIN];
    if (!origin || !isReusable(entry, origin)) {
      writeAnew(origin, layoutEntry(entry.view(), layout));
      return;
    }
    const gathersComments =
      origin.commentStart < origin.start && !keepsSplitComments(entry, origin);
    if (gathersComments || entry[UNFOLDED] || !entry.matchesOrigin()) {
      writer.replace(origin, rewriteEntry(entry.view(), origin, layout, lineEnd, gathersComments));
    } else if (origin.patchedForms) writer.replace(origin, patchedText(entry, origin));
    else writer.copy(origin);
  };
  const writeText = (item: IncludeDirective | RawText): void => {
    const origin = item[ORIGIN];
    if (!origin) {
      writeAnew(
        origin,
        item instanceof IncludeDirective ? `# $include "${item.path}"\n` : item.text,
      );
      return;
    }
    const { owner } = origin;
    if (owner?.[ORIGIN] && !keepsSplitComments(owner, owner[ORIGIN])) {
      // The new layout of the entry holds these comments, if the entry is still there.
      members ??= new Set(items);
      if (members.has(owner)) return;
    }
    if (!reformat && isCopyable(origin)) writer.copy(origin);
    else writeAnew(origin, convertLineEnds(convertibleText(origin, item), '\n'));
  };

  if (catalog.bom) output('\ufeff');
  for (const item of items) {
    if (item instanceof Entry) writeEntry(item);
    else writeText(item);
  }
  writer.finish();
}

/**
 * The PO text of a catalog. Each field that was read and not changed keeps its exact characters.
 *
 * @example
 * const catalog = parsePo(text);
 * catalog.get('Open').fuzzy = false;
 * stringifyPo(catalog); // `text`, but for that entry's flags
 */
export function stringifyPo(catalog: Catalog, options: StringifyOptions = {}): string {
  // Concatenation builds a rope and copies nothing, where `join` would copy the whole file.
  let text = '';
  writePo(catalog, options, (part) => {
    text += part;
  });
  return options.lineEnd ? convertLineEnds(text, options.lineEnd) : text;
}

/**
 * The codec that read the catalog, if the charset is still the same. Where a charset has two byte
 * sequences for a character, that codec writes the one that the file had.
 */
export function codecFor(catalog: Catalog, charset: string): Codec {
  const source = catalog[SOURCE];
  if (source?.charset === charset) return source.codec;
  refuseContradictedCharset(catalog);
  return createCodec(charset);
}

/**
 * What `stringifyPo` gives, as bytes in the catalog's own charset. Use this one to write a file.
 *
 * @throws LexipoError `charset-cannot-encode` for text that the charset lacks; see `widenCharset`.
 */
export function encodePo(catalog: Catalog, options: StringifyOptions = {}): Uint8Array {
  return inFile(catalog.filename, () => {
    const codec = codecFor(catalog, catalog.charset);
    // A legacy codec finds each line's original bytes by counting lines, so it needs the whole
    // text.
    if (codec.charset !== 'UTF-8' || options.lineEnd)
      return codec.encode(stringifyPo(catalog, options));
    const sink = new Utf8Sink();
    writePo(catalog, options, sink.add);
    return sink.finish();
  });
}
