import { removeContextTags } from '../placeholders/context-tags.js';
import { looksLikeIcu } from '../placeholders/icu.js';
import { parsePlaceholders } from '../placeholders/named.js';
import { findStyledPlaceholders } from '../placeholders/styles.js';
import { JAVASCRIPT_FORMAT, PERL_FORMAT } from './formats/printf.js';

/** What is known of the place where a message was found. */
export interface FormatFlagOptions {
  /** The flag for printf in the source's language. Without one, `%s` earns no flag. */
  printfFlag?: 'javascript-format' | 'perl-format' | undefined;
  /** The message is given to `__r` or its kin, so that the translator reads its tags. */
  isRichText?: boolean | undefined;
}

/** `%%`, or a percent sign and what follows it if that starts with no space: not "100% sure". */
const MEANT_AS_DIRECTIVE = /%[^ ]/;
const ESCAPE_IN_URL = /:\/\/\S*%[\dA-F]{2}/i;

/** The `%d` of `{size%d}` is a modifier, and no directive. */
function withoutPlaceholders(text: string): string {
  return parsePlaceholders(text)
    .map((part) => (typeof part === 'string' ? part : '{}'))
    .join('');
}

/** "%count% days" is valid printf, as `%c` and `% d`, but is not meant so. */
const hasNameInPercents = (text: string): boolean =>
  findStyledPlaceholders(text).some(({ style }) => style === 'symfony');

function isPrintf(texts: readonly string[], flag: 'javascript-format' | 'perl-format'): boolean {
  const dialect = flag === 'perl-format' ? PERL_FORMAT : JAVASCRIPT_FORMAT;
  const plain = texts.filter((text) => text.includes('%')).map(withoutPlaceholders);
  return (
    plain.some((text) => MEANT_AS_DIRECTIVE.test(text)) &&
    !plain.some(hasNameInPercents) &&
    plain.every((text) => !('reason' in dialect.parse(text)) && !ESCAPE_IN_URL.test(text))
  );
}

/** `{0}` is as likely to be another library's, and GNU gives it no flag. */
function hasNamedPlaceholder(text: string): boolean {
  return parsePlaceholders(removeContextTags(text)).some(
    (part) => typeof part !== 'string' && !/^\d/.test(part.key),
  );
}

/**
 * The format flags for a newly extracted message, in GNU's order: the flag for printf where GNU
 * `xgettext` gives it, and `perl-brace-format` for the translator's own placeholders. An ICU
 * message never gets the latter. It never throws.
 *
 * @example
 * formatFlagsFor({ msgid: 'Moved %s' }, { printfFlag: 'javascript-format' }); // ['javascript-format']
 */
export function formatFlagsFor(
  { msgid, msgidPlural }: { msgid: string; msgidPlural?: string | undefined },
  { printfFlag, isRichText }: FormatFlagOptions = {},
): string[] {
  const texts = msgidPlural === undefined ? [msgid] : [msgid, msgidPlural];
  const flags: string[] = printfFlag && isPrintf(texts, printfFlag) ? [printfFlag] : [];
  const isOurs = isRichText || texts.some(hasNamedPlaceholder);
  if (isOurs && !texts.some(looksLikeIcu)) flags.push('perl-brace-format');
  return flags;
}
