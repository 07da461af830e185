// Reads an entry's comments as raw text. That is quicker than parsing them in every language.
import type { Entry } from '../model/entry.js';

export const flagsOf = (entry: Entry): readonly string[] => entry.readFlags();

/** Entries with the same text have the same comments. One that was edited or made anew has none. */
export const commentTextOf = (entry: Entry): string | undefined => entry.commentText();
