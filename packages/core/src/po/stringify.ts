import { type Codec, createCodec, inFile } from '@lexipo/utils';
import type { GnuVersion } from '../gnu-version.js';
import { layoutEntry } from '../layout/entry.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { IncludeDirective, RawText } from '../model/items.js';
import { type LineEnd, ORIGIN, SOURCE, type Span } from '../model/origin.js';
import { Utf8Sink } from '../utf8-sink.js';
import { patchedText } from './patch.js';
import { convertLineEnds, Writer } from './writer.js';

export interface StringifyOptions {
  /** Lays out every entry anew, not only the new and changed ones. */
  reformat?: boolean;
  /** The page width; 79 by default. */
  width?: number;
  /** False breaks strings only after `\n`. */
  wrap?: boolean;
  /** Gives every line this ending, also the unchanged ones. */
  lineEnd?: LineEnd;
  /** The GNU gettext whose wrapping and order of flags new text follows; the newest by default. */
  gnuVersion?: GnuVersion;
}

const HIGH_BYTE_ESCAPE = /\\(?:[2367][0-7]{2}|x[\da-f]{2})/i;

/** Escaped bytes would mean other characters in another charset. */
function survivesIn(charset: string, { source, start, end }: Span): boolean {
  return source.charset === charset || !HIGH_BYTE_ESCAPE.test(source.text.slice(start, end));
}

/** A lone CR may be part of a string or a comment, and converting line ends would break there. */
function holdsLoneCr({ source, start, end }: Span): boolean {
  return source.lineEnd !== '\r' && /\r(?!\n)/.test(source.text.slice(start, end));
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
  const layout = { width, wrap, charset, gnuVersion: options.gnuVersion };
  const home = reformat ? undefined : catalog[SOURCE];
  const writer = new Writer(home, lineEnd, output);
  let members: Set<unknown> | undefined;

  const isCopyable = (span: Span): boolean =>
    (span.source === home && !options.lineEnd) || !holdsLoneCr(span);
  const keepsText = (entry: Entry): boolean =>
    !reformat &&
    entry.matchesOrigin() &&
    isCopyable(entry[ORIGIN]!) &&
    survivesIn(charset, entry[ORIGIN]!);
  const writeAnew = (origin: Span | undefined, text: string): void => {
    const lines = lineEnd === '\n' ? text : convertLineEnds(text, lineEnd);
    if (origin && !reformat) writer.replace(origin, lines);
    else writer.add(lines);
  };
  const writeEntry = (entry: Entry): void => {
    const origin = entry[ORIGIN];
    if (!origin || !keepsText(entry)) writeAnew(origin, layoutEntry(entry.view(), layout));
    else if (origin.patchedForms) writer.replace(origin, patchedText(entry, origin));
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
    if (origin.owner && !keepsText(origin.owner)) {
      // The new layout of the entry holds these comments, if the entry is still there.
      members ??= new Set(items);
      if (members.has(origin.owner)) return;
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

/** The PO text of a catalog. What was read and not changed keeps its exact characters. */
export function stringifyPo(catalog: Catalog, options: StringifyOptions = {}): string {
  // Concatenation builds a rope and copies nothing, where `join` would copy the whole file.
  let text = '';
  writePo(catalog, options, (part) => {
    text += part;
  });
  return options.lineEnd ? convertLineEnds(text, options.lineEnd) : text;
}

/** The codec that read the catalog, if the charset is the same: it knows the file's spellings. */
export function codecFor(catalog: Catalog, charset: string): Codec {
  const source = catalog[SOURCE];
  return source?.charset === charset ? source.codec : createCodec(charset);
}

/** The PO file's bytes, in the catalog's own charset. Text that it cannot hold is an error. */
export function encodePo(catalog: Catalog, options: StringifyOptions = {}): Uint8Array {
  return inFile(catalog.filename, () => {
    const codec = codecFor(catalog, catalog.charset);
    // A legacy codec counts lines to restore their spellings, so it needs the text whole.
    if (codec.charset !== 'UTF-8' || options.lineEnd)
      return codec.encode(stringifyPo(catalog, options));
    const sink = new Utf8Sink();
    writePo(catalog, options, sink.add);
    return sink.finish();
  });
}
