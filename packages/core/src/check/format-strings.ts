// Which messages GNU xgettext gives a format flag, when nothing in the code says that they are formats.
import { type FormatStringKind, kindByArguments } from './formats/dialect.js';
import { dialects } from './formats/index.js';
import { KNOWN_TO_GNU } from './formats/perl-brace.js';

/**
 * What GNU xgettext 1.0 takes a text for in a format, such as `c` or `python-brace`: `format` if it
 * is valid and has directives, and `text` if it has none or only those of "100% sure". In a format
 * that lexipo does not check, every text is `text`.
 */
export function formatStringKind(text: string, format: string): FormatStringKind {
  if (!/[%{}$]/.test(text)) return 'text';
  if (format === 'perl-brace') return text.search(KNOWN_TO_GNU) >= 0 ? 'format' : 'text';
  const dialect = dialects().get(format);
  if (!dialect) return 'text';
  return dialect.kindForGnu?.(text) ?? kindByArguments(dialect.parse(text));
}

/** Whether GNU xgettext would flag a message as this format, going by its texts alone. */
export function looksLikeFormatString(
  { msgid, msgidPlural = '' }: { msgid: string; msgidPlural?: string | undefined },
  format: string,
): boolean {
  const kinds = [formatStringKind(msgid, format), formatStringKind(msgidPlural, format)];
  return kinds.includes('format') && !kinds.includes('invalid');
}
