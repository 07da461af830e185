// Short cuts for the commonest calls of the main entry, whose steps have more to try than the kernel's.
import type { ReaderTexts, TextCache } from './catalogs/text-cache.js';
import { splitNamed } from './features/placeholders.js';
import type { TextFunctions } from './kernel/functions.js';
import type { Reader } from './kernel/steps.js';
import { showText } from './kernel/translations.js';
import { own } from './own.js';
import type { Values } from './placeholders.js';
import { attempt } from './warn.js';

export interface CachingReader extends Reader, ReaderTexts {
  /** Whether the program may still add a catalog that this reader likes better. */
  isWatching: boolean;
}

/** Fills in a text that has no modifiers, with strings and numbers. Otherwise undefined. */
function fillSimply(template: string, values: Values | undefined): string | undefined {
  let text = '';
  for (const part of splitNamed(template)) {
    if (typeof part === 'string') {
      text += part;
      continue;
    }
    const { key, modifiers } = part;
    if (modifiers.length > 0 || key.includes('.')) return undefined;
    const value = own(values, key);
    if (typeof value !== 'string' && typeof value !== 'number') return undefined;
    text += value;
  }
  return text;
}

export function quickFunctions(
  current: () => CachingReader,
  textCache: TextCache,
): Pick<TextFunctions<string>, '__' | '__x' | '__n'> {
  const lookUp = (reader: CachingReader, msgid: string): string => {
    if (typeof msgid !== 'string') return showText(reader, { msgid });
    const known = reader.texts[msgid];
    if (known !== undefined) return known;
    const text = showText(reader, { msgid });
    const mayFollowContext = reader.options.contextRules && msgid.includes('<');
    if (!mayFollowContext) textCache.remember(reader, msgid, text);
    return text;
  };
  return {
    __: (msgid) => lookUp(current(), msgid),
    __x(msgid, values?: Values) {
      const reader = current();
      const { formatter = 'PRINTI', html, serializers } = reader.options;
      const hasPlainValues = formatter === 'PRINTI' && !html && !serializers && !values?._context;
      const isPlain = hasPlainValues && typeof msgid === 'string' && !msgid.includes('<');
      const template = isPlain && lookUp(reader, msgid);
      // A getter among the values may throw, which the long way reports.
      const text = template ? attempt(() => fillSimply(template, values)) : undefined;
      return text ?? showText(reader, { msgid, values, interpolate: true });
    },
    /** Most plurals stand in the best table exactly as they are asked for. */
    __n(msgid, plural, count, values) {
      const reader = current();
      const isPlain =
        typeof msgid === 'string' && typeof count === 'number' && !reader.options.contextRules;
      const found = isPlain ? reader.tables[0]?.[1].msgstr(msgid, count) : undefined;
      return found ?? showText(reader, { msgid, plural, count, values });
    },
  };
}
