import { decodeText } from './charset/decode-text.js';
import { fail } from './diagnostic.js';
import { LineIndex } from './line-index.js';

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const PLAIN_RUN = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const LIKELY_CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^$/, 'the file ends too early: it is empty or was cut off'],
  [/^(?:<{7}|={7}|>{7})/, 'a git conflict marker: finish the merge first'],
  [/^</, 'this is HTML or XML'],
  [/^[“”„‘’]/, 'a curly quote where a straight one (") belongs'],
  [/^'/, 'strings need double quotes'],
  [/^(?:\/[/*]|#)/, 'comments are not allowed'],
];

/** Finds the first fault of a text that `JSON.parse` refused: engines do not all say where. */
function findFault(text: string): { offset: number; cause: string } {
  let offset = 0;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  };
  const take = (char: string): boolean => {
    skip(SPACE);
    if (text[offset] !== char) return false;
    offset++;
    return true;
  };
  const endString = (): boolean => {
    do skip(PLAIN_RUN);
    while (skip(ESCAPE));
    return text[offset] === '"' && take('"');
  };
  const BAD_STRING = 'a string is not closed, or holds a line break or a bad escape';
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!take('"')) return { offset, cause: 'expected a key in quotes; is there a spare comma?' };
      if (!endString()) return { offset, cause: BAD_STRING };
      if (!take(':')) return { offset, cause: 'expected ":"' };
    }
    const closer = take('{') ? '}' : take('[') ? ']' : undefined;
    if (closer) {
      if (!take(closer)) {
        closers.push(closer);
        continue;
      }
    } else if (take('"')) {
      if (!endString()) return { offset, cause: BAD_STRING };
    } else if (!skip(SCALAR)) return { offset, cause: 'expected a value' };
    for (let last = closers.at(-1); last && take(last); last = closers.at(-1)) closers.pop();
    skip(SPACE);
    if (closers.length === 0) return { offset, cause: 'more text after the end of the value' };
    if (!take(',')) {
      return { offset, cause: `expected "," or "${closers.at(-1)}"; is a quote not escaped?` };
    }
  }
}

/** The text of a JSON file, without its BOM. */
export function jsonTextOf(input: string | Uint8Array, filename?: string): string {
  return typeof input === 'string' ? input.replace(/^\ufeff/, '') : decodeText(input, { filename });
}

/** Parses `text`. A fault is shown in `source`, which has the same offsets. */
export function parseJsonText(text: string, source: LineIndex): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const { offset, cause } = findFault(text);
    const ahead = text.slice(offset, offset + 7);
    const likely = LIKELY_CAUSES.find(([pattern]) => pattern.test(ahead))?.[1];
    return fail('json-syntax', `invalid JSON: ${likely ?? cause}`, source.locate(offset));
  }
}

/**
 * `JSON.parse` for a user's file: any BOM, and errors with a line and a cause.
 * @throws A `LexipoError`: `json-syntax`, or `charset-invalid-bytes`.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function parseJson(
  input: string | Uint8Array,
  options: { filename?: string } = {},
): unknown {
  const text = jsonTextOf(input, options.filename);
  return parseJsonText(text, new LineIndex(text, options.filename));
}
