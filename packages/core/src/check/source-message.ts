// Checks a msgid in the source code against the function that it is passed to: `__` fills no
// placeholders, `__x` does, and `__r` also reads tags.
import { type Diagnostic, quoted } from '@lexipo/utils';
import { removeContextTags } from '../placeholders/context-tags.js';
import { declaredSyntaxes } from '../placeholders/declared.js';
import { looksLikeIcu } from '../placeholders/icu.js';
import {
  isBuiltInModifier,
  kindOfModifier,
  takesCurrencyFromValue,
} from '../placeholders/modifiers.js';
import { type PlaceholderModifier, parsePlaceholders } from '../placeholders/named.js';
import { findStyledPlaceholders } from '../placeholders/styles.js';
import { parseTags } from '../placeholders/tags.js';
import { warning } from './finding.js';
import { findUnbalancedMarkup } from './markup.js';

export interface SourceMessageOptions {
  /** The names of the modifiers that the program defines. */
  modifiers?: readonly string[] | undefined;
  /** As in the options of `checkCatalog`. */
  placeholders?: readonly string[] | undefined;
}

const FILLS_NOTHING = /^__(?:n|p|np)?$/;
const READS_TAGS = /^__n?p?r$/;
const UNCLOSED_PLACEHOLDER = /(?<![$%{])\{[A-Za-z_][\w.]*(?![\w.:,=-])(?=[^}]*$|[^{}]*\{)/;

function unfilledPlaceholder(text: string, marker: string): Diagnostic[] {
  // `{0}` and `{}` are for another library's formatter.
  const found = findStyledPlaceholders(text).find(
    ({ style, key }) => style === 'brace' && /^\D/.test(key),
  );
  if (!found) return [];
  const message = `${marker} fills no placeholders, so the reader sees ${quoted(found.source)}; call ${marker}x`;
  return [warning('check-source-placeholder', message)];
}

function isKnown(modifier: PlaceholderModifier, defined: readonly string[]): boolean {
  if (modifier.kind === 'named' && defined.includes(modifier.name)) return true;
  return kindOfModifier(modifier) !== undefined || takesCurrencyFromValue(modifier);
}

function faultyPlaceholders(text: string, defined: readonly string[]): Diagnostic[] {
  const faults: Diagnostic[] = [];
  for (const part of parsePlaceholders(text)) {
    if (typeof part === 'string') continue;
    const unknown = part.modifiers.find((modifier) => !isKnown(modifier, defined));
    if (!unknown) continue;
    const mayBeOwn = unknown.kind === 'named' && !isBuiltInModifier(unknown.name);
    const advice = mayBeOwn ? '; if the program defines it, list it in "modifiers"' : '';
    const message = `the translator knows no modifier ${quoted(unknown.source)}, as in ${quoted(part.source)}${advice}`;
    faults.push(warning('check-source-modifier', message));
  }
  const unclosed = UNCLOSED_PLACEHOLDER.exec(text)?.[0];
  if (unclosed) faults.push(warning('check-source-placeholder', `${quoted(unclosed)} lacks its }`));
  return faults;
}

function brokenTags(text: string, marker: string): Diagnostic[] {
  const fault = READS_TAGS.test(marker)
    ? parseTags(parsePlaceholders(text)).fault
    : findUnbalancedMarkup(text);
  return fault ? [warning('check-source-markup', `the message has broken tags: ${fault}`)] : [];
}

/** What a reader would see wrong in a message that is given to `marker`, such as `__x`. */
export function checkSourceMessage(
  { msgid, msgidPlural }: { msgid: string; msgidPlural?: string | undefined },
  marker: string,
  { modifiers = [], placeholders }: SourceMessageOptions = {},
): Diagnostic[] {
  const bracesAreText = placeholders && !declaredSyntaxes(placeholders).styles.has('brace');
  const check = (written: string): Diagnostic[] => {
    const text = removeContextTags(written);
    const tags = brokenTags(text, marker);
    // An ICU message is for another formatter.
    if (looksLikeIcu(text)) return tags;
    if (!FILLS_NOTHING.test(marker)) return [...faultyPlaceholders(text, modifiers), ...tags];
    return bracesAreText ? tags : [...unfilledPlaceholder(text, marker), ...tags];
  };
  const found = msgidPlural === undefined ? check(msgid) : [...check(msgid), ...check(msgidPlural)];
  // The singular and the plural mostly have the same fault.
  return [...new Map(found.map((fault) => [fault.message, fault])).values()];
}
