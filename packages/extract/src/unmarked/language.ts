// Tells a text in a human language from the other things that stand in markup.

const ENTITY = /&#?\w+;/g;
const PLACEHOLDER = /[%$]?\{[^{}]*\}|%(?:\d+\$)?[a-z]\b/g;

/** Each is tried on one word, without the punctuation around it. */
const NOT_LANGUAGE = [
  // Addresses, paths and names of files: https://a.org, me@a.org, /etc/hosts, notes.txt.
  /:\/\/|^(?:mailto|tel|data):|.@.+\.|^[.~]*\/.|\w\.[a-z]{2}|\\/,
  // Names in a program: user_id, userId, #fff, --force.
  /_|^[a-z]+[A-Z]|^#|^-\w|(?:^|\()--\w/,
  // Numbers, with what is attached to them: 16px, v2, 1920x1080.
  /^v?\d[\d.,:x×]*[a-zA-Z]{0,3}$/,
  // Units and patterns that are the same in every language.
  /^(?:[KMGT]i?B|kB|px|r?em|vh|vw|ms|[YMDH]{2,4}(?:[-/.:][YMDHms]{2,4})+)(?:\/s)?$/,
];

/** A name with a dash or a digit, which is a class or a key if it stands alone: `btn-primary`. */
const LONE_NAME = /^[a-z]+[-\d][a-z\d-]*$/;
/** Two letters, or one sign that is a word by itself. */
const WORD = /\p{L}\p{M}*\/?\p{L}|[\p{Script=Han}\p{Script=Hangul}]/u;
/** No word is longer, and the patterns above need not look at data. */
const MAX_WORD_LENGTH = 200;

/** Matches any of the names that need no translation, as whole words. */
export function patternOfWords(words: readonly string[]): RegExp {
  const escaped = words
    .filter((word) => word.trim() !== '')
    .sort((a, b) => b.length - a.length)
    .map((word) =>
      word
        .trim()
        .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
        .replace(/\s+/g, '\\s+'),
    );
  return new RegExp(`(?<!\\p{L})(?:${escaped.join('|') || '(?!)'})(?!\\p{L})`, 'gu');
}

/** Whether a reader would expect a text to be translated. */
export function isLanguage(text: string, ignoredWords: RegExp): boolean {
  if (LONE_NAME.test(text.trim())) return false;
  const rest = text.replace(ENTITY, ' ').replace(PLACEHOLDER, ' ').replace(ignoredWords, ' ');
  return rest.split(/\s+/).some((written) => {
    // Chinese and Japanese put no spaces between words.
    if (written.length > MAX_WORD_LENGTH) return /[^\0-\x7f]/.test(written) && WORD.test(written);
    const word = written.replace(/^[("'[]+|[)"'\].,:;!?]+$/g, '');
    return WORD.test(word) && !NOT_LANGUAGE.some((pattern) => pattern.test(word));
  });
}
