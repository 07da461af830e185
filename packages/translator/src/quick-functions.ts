// `__` and `__n` for the main entry, whose look-up has more to try than the kernel's.
import type { ReaderTexts, TextCache } from './catalogs/text-cache.js';
import type { TextFunctions } from './kernel/functions.js';
import type { Reader } from './kernel/steps.js';
import { showText } from './kernel/translations.js';

export interface CachingReader extends Reader, ReaderTexts {
  /** Whether the program may still add a catalog that this reader likes better. */
  isWatching: boolean;
}

export function quickFunctions(
  current: () => CachingReader,
  textCache: TextCache,
): Pick<TextFunctions<string>, '__' | '__n'> {
  return {
    __(msgid) {
      const reader = current();
      if (typeof msgid !== 'string') return showText(reader, { msgid });
      const known = reader.texts[msgid];
      if (known !== undefined) return known;
      const text = showText(reader, { msgid });
      const mayFollowContext = reader.options.contextRules && msgid.includes('<');
      if (!mayFollowContext) textCache.remember(reader, msgid, text);
      return text;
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
