// Counts the words of a msgid, as a translator would bill them: without placeholders and tags.
import { type Entry, splitMessage } from '@lexipo/core';
import { flagsOf } from '@lexipo/core/internal';

// Chinese and Japanese have no spaces, and are counted by the character.
const WORD = /[\u3040-\u30ff\u3400-\u9fff]|[^\s\u3040-\u30ff\u3400-\u9fff]+/g;
const PUNCTUATION = /^[!-/:-@[-`{-¿\u2000-\u2bff\u3000-\u303f]+$/;
/** Most messages have nothing that could start a placeholder, a tag, an entity or a URL. */
const MAY_HAVE_SYNTAX = /[%${<&]|:\/\//;

function wordsInProse(prose: string): number {
  let count = 0;
  for (const word of prose.match(WORD) ?? []) if (!PUNCTUATION.test(word)) count++;
  return count;
}

function proseOf(text: string, flags: readonly string[]): string {
  return splitMessage(text, flags)
    .map((piece) => (piece.isProtected ? ' ' : piece.text))
    .join('');
}

/** The languages share their msgids, so the words of each are counted once. */
export class WordCounter {
  /** In a text with placeholders the count depends on the flags, which may differ by language. */
  readonly #counts = new Map<string, number | Map<string, number>>();

  count(text: string | undefined, entry: Entry): number {
    if (text === undefined) return 0;
    let known = this.#counts.get(text);
    if (known === undefined) {
      known = MAY_HAVE_SYNTAX.test(text) ? new Map() : wordsInProse(text);
      this.#counts.set(text, known);
    }
    if (typeof known === 'number') return known;
    const flags = flagsOf(entry);
    const key = flags.join();
    const count = known.get(key) ?? wordsInProse(proseOf(text, flags));
    known.set(key, count);
    return count;
  }
}
