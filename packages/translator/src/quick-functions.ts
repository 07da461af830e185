// Short cuts for the commonest calls of the main entry, whose steps try more than the kernel's.
import type { ReaderTexts, TextCache } from './catalogs/text-cache.js';
import { splitNamed } from './features/placeholders.js';
import { countOf } from './kernel/fill.js';
import { createFunctions, type TextFunctions } from './kernel/functions.js';
import { sourceFor } from './kernel/render.js';
import type { Reader } from './kernel/steps.js';
import { showText } from './kernel/translations.js';
import type { MessageParts } from './message-parts.js';
import { own } from './own.js';

export interface CachingReader extends Reader, ReaderTexts {
  /** Whether the program may still add a catalog that this reader likes better. */
  isWatching: boolean;
}

/** Fills in a text that has no modifiers, with strings and numbers. Otherwise undefined. */
function fillSimply(template: string, message: MessageParts): string | undefined {
  const { values } = message;
  let text = '';
  for (const part of splitNamed(template)) {
    if (typeof part === 'string') {
      text += part;
      continue;
    }
    const { key, modifiers } = part;
    if (modifiers.length > 0 || key === '_context' || key.includes('.')) return undefined;
    const isCount = key === '_count' && !Object.hasOwn(values ?? {}, key);
    const value = isCount ? countOf(message) : own(values, key);
    if (typeof value !== 'string' && typeof value !== 'number') return undefined;
    text += value;
  }
  return text;
}

/** The translation or source of a message without context tags. Undefined where that takes more. */
function templateOf({ tables }: Reader, message: MessageParts): string | undefined {
  const { msgid, plural, msgctxt, values } = message;
  if (msgid.includes('<') || plural?.includes('<') || values?._context) return undefined;
  const count = Number(countOf(message) ?? 1);
  for (const named of tables) {
    const translation = named[1].msgstr(msgid, count, msgctxt);
    if (translation !== undefined) return translation;
    if (msgid.trim() !== msgid) return undefined;
  }
  return sourceFor(msgid, plural, count);
}

/** The text of a message that needs no setting and has no fault. Otherwise undefined. */
function showSimply(reader: Reader, message: MessageParts): string | undefined {
  const { formatter = 'PRINTI', html, serializers } = reader.options;
  if (formatter !== 'PRINTI' || html || serializers) return undefined;
  try {
    const template = templateOf(reader, message);
    return template && fillSimply(template, message);
  } catch {
    // The msgid is no text, or a getter among the values threw. The caller then uses `render`,
    // which reports that.
    return undefined;
  }
}

export function quickFunctions(
  current: () => CachingReader,
  textCache: TextCache,
): TextFunctions<string> & { translate: (message: MessageParts) => string } {
  const translate = (message: MessageParts): string => {
    const reader = current();
    const text = message.interpolate ? showSimply(reader, message) : undefined;
    return text ?? showText(reader, message);
  };
  return {
    ...createFunctions(translate),
    translate,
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
