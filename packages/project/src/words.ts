// Counts the words of a msgid, as a translator would bill them: without placeholders and tags.
import { type Entry, splitMessage } from '@lexipo/core';

// Chinese and Japanese have no spaces, and are counted by the character.
const WORD = /[\u3040-\u30ff\u3400-\u9fff]|[^\s\u3040-\u30ff\u3400-\u9fff]+/g;
const PUNCTUATION = /^[!-/:-@[-`{-¿\u2000-\u2bff\u3000-\u303f]+$/;
/** Most messages have nothing that could start a placeholder, a tag, an entity or a URL. */
const MAY_HAVE_SYNTAX = /[%${<&]|:\/\//;

/** The entry's flags are read only when needed, because that parses its comments. */
function proseOf(text: string, entry: Entry): string {
  if (!MAY_HAVE_SYNTAX.test(text)) return text;
  return splitMessage(text, entry.flags)
    .map((piece) => (piece.isProtected ? ' ' : piece.text))
    .join('');
}

export function countWords(text: string, entry: Entry): number {
  let count = 0;
  for (const word of proseOf(text, entry).match(WORD) ?? []) if (!PUNCTUATION.test(word)) count++;
  return count;
}
