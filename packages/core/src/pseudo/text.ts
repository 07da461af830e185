import { splitMessage } from '../placeholders/split.js';

/** The options of {@link pseudoText}. */
export interface PseudoTextOptions {
  /** Shows the words from right to left, in place of accenting them. */
  rightToLeft?: boolean;
  /** The entry's flags, which tell what kind of placeholders it has. */
  flags?: readonly string[];
  /** The syntaxes of placeholders, as `checkCatalog` takes them. By default they are guessed. */
  placeholders?: readonly string[] | undefined;
}

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';
const RIGHT_TO_LEFT_MARK = '\u200f';
const RIGHT_TO_LEFT_OVERRIDE = '\u202e';
const END_OF_OVERRIDE = '\u202c';
// A placeholder stands for some text, but long markup or ICU syntax takes no room on the screen.
const MAX_PROTECTED_LENGTH = 40;

/** The letter after a backslash is left alone: some programs read escapes of their own. */
function accent(words: string): string {
  return words.replace(/(?<!\\)[a-z]/gi, (letter) => ACCENTED.charAt(PLAIN.indexOf(letter)));
}

function mirror(words: string): string {
  return words.replace(
    /(?<!\\)\p{L}[\p{L}\p{M}]*/gu,
    (word) =>
      RIGHT_TO_LEFT_MARK + RIGHT_TO_LEFT_OVERRIDE + word + END_OF_OVERRIDE + RIGHT_TO_LEFT_MARK,
  );
}

/** In short runs, so that a line can wrap as it would in a real translation. */
function padding(length: number): string {
  return ' ~~~~~~~'
    .repeat(Math.ceil(length / 8))
    .slice(0, length)
    .trimEnd()
    .padEnd(length, '~');
}

/**
 * Makes a message look translated: accented, a third longer and in brackets. Placeholders, tags and
 * the white space at its ends stay as they are. It never throws.
 *
 * @example
 * pseudoText('Hello, {name}!'); // '[Ĥéļļó, {name}! ~~~~]'
 */
export function pseudoText(text: string, options: PseudoTextOptions = {}): string {
  const { rightToLeft, flags, placeholders } = options;
  const body = text.trim();
  if (body === '') return text;
  const start = text.length - text.trimStart().length;
  const disguise = rightToLeft ? mirror : accent;
  let wordLength = 0;
  let disguised = '';
  for (const piece of splitMessage(body, flags, placeholders)) {
    disguised += piece.isProtected ? piece.text : disguise(piece.text);
    if (!piece.isProtected) wordLength += piece.text.length;
  }
  const length = Math.min(body.length, wordLength + MAX_PROTECTED_LENGTH);
  const extra = padding(Math.ceil(length / 3));
  return `${text.slice(0, start)}[${disguised}${extra}]${text.slice(start + body.length)}`;
}
