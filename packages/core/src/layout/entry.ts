import type { GnuVersion } from '../gnu-version.js';
import type { PreviousStrings } from '../model/comments.js';
import type { Entry } from '../model/entry.js';
import { isEastAsianCharset } from './break-rules.js';
import { endCommentLine, layoutComments, layoutReferences } from './comments.js';
import { formatOfFlag, orderFlags } from './flags.js';
import { layoutString, type StringStyle } from './string.js';

export interface LayoutOptions {
  /** The page width in columns: 79 by default, at least 20, and 0 for no limit. */
  width?: number | undefined;
  /** If false, strings break only after `\n`. References still wrap. */
  wrap?: boolean | undefined;
  /** The file's canonical charset, on which some characters' widths depend. */
  charset?: string | undefined;
  gnuVersion?: GnuVersion | undefined;
}

const DEFAULT_WIDTH = 79;
const MIN_WIDTH = 20;

function layoutSource(prefix: string, source: PreviousStrings, style: StringStyle): string {
  const { msgctxt, msgid, msgidPlural } = source;
  let text = msgctxt === undefined ? '' : layoutString(prefix, 'msgctxt', msgctxt, style);
  text += layoutString(prefix, 'msgid', msgid, style);
  if (msgidPlural !== undefined) text += layoutString(prefix, 'msgid_plural', msgidPlural, style);
  return text;
}

/** An entry as `msgcat` writes it, with a line feed after each line. */
export function layoutEntry(entry: Entry, options: LayoutOptions = {}): string {
  const { width = DEFAULT_WIDTH, wrap = true, charset = 'UTF-8', gnuVersion } = options;
  const pageWidth = width > 0 ? Math.max(width, MIN_WIDTH) : Number.POSITIVE_INFINITY;
  const flags = entry.flags.length > 0 ? orderFlags(entry.flags, gnuVersion) : entry.flags;
  const style: StringStyle = {
    width: wrap && !flags.includes('no-wrap') ? pageWidth : Number.POSITIVE_INFINITY,
    isEastAsian: charset !== 'UTF-8' && isEastAsianCharset(charset),
    format: flags.map(formatOfFlag).find((format) => format !== undefined),
    gnuVersion,
  };
  const prefix = entry.obsolete ? '#~ ' : '';

  let text = layoutComments('#', entry.comments);
  text += layoutComments('#.', entry.extractedComments);
  text += layoutReferences(entry.references, pageWidth, charset);
  if (flags.length > 0) text += endCommentLine(`#, ${flags.join(', ')}`);
  if (entry.previous) text += layoutSource(entry.obsolete ? '#~| ' : '#| ', entry.previous, style);
  text += layoutSource(prefix, entry, style);
  if (entry.msgidPlural === undefined) {
    return text + layoutString(prefix, 'msgstr', entry.msgstr[0] ?? '', style);
  }
  for (let index = 0; index < Math.max(entry.msgstr.length, 1); index++) {
    text += layoutString(prefix, `msgstr[${index}]`, entry.msgstr[index] ?? '', style);
  }
  return text;
}
