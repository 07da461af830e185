import { fail, type Location } from './diagnostic.js';
import { jsonTextOf, parseJsonText } from './json.js';
import { LineIndex } from './line-index.js';
import { quoted } from './render-diagnostic.js';

/**
 * The way to a value: keys of objects and positions in arrays. The empty path is the whole.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export type JsonPath = readonly (string | number)[];

/**
 * A JSON file that knows where its parts stand. A missing path gives its nearest parent's place.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export interface JsonDocument {
  readonly value: unknown;
  /** Where the last key of a path stands; for a member of an array, where that member does. */
  locateKey(path: JsonPath): Location;
  /** Where the value at a path starts. */
  locateValue(path: JsonPath): Location;
}

interface Place {
  keyOffset: number;
  valueOffset: number;
  members?: Map<string, Place>;
}

const STRING_OR_COMMENT = /"(?:[^"\\\r\n]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
const STRING_OR_LAST_COMMA = /"(?:[^"\\\r\n]|\\.)*"?|[[{]\s*,|,(?=\s*[\]}])/g;
const TOKEN = /"(?:[^"\\]|\\.)*"|[[\]{}]|[^\s,:[\]{}]+/g;

/** Puts spaces where comments and trailing commas stand, so that every offset stays. */
function toStrictJson(source: LineIndex): string {
  const withoutComments = source.text.replace(STRING_OR_COMMENT, (match, offset: number) => {
    if (match.startsWith('"')) return match;
    if (match.startsWith('/*') && !match.slice(2).endsWith('*/')) {
      fail('json-syntax', 'invalid JSON: a comment is not closed', source.locate(offset));
    }
    return ' '.repeat(match.length);
  });
  return withoutComments.replace(STRING_OR_LAST_COMMA, (match) => (match === ',' ? ' ' : match));
}

/** Maps out a text that is known to be valid JSON. */
function findPlaces(text: string, source: LineIndex): Place {
  const top = new Map<string, Place>();
  const outermost = { members: top, isObject: false };
  /** The objects and arrays that are not closed yet. */
  const open: (typeof outermost)[] = [];
  let key: { name: string; offset: number } | undefined;
  for (const { 0: token, index: offset } of text.matchAll(TOKEN)) {
    const { members, isObject } = open.at(-1) ?? outermost;
    if (token === '}' || token === ']') {
      open.pop();
    } else if (isObject && !key) {
      key = { name: JSON.parse(token), offset };
      const earlier = members.get(key.name);
      if (earlier) {
        const line = source.lineAt(earlier.keyOffset);
        const message = `the key ${quoted(key.name)} already stands on line ${line}`;
        fail('json-duplicate-key', message, source.locate(offset));
      }
    } else {
      const place: Place = { keyOffset: key?.offset ?? offset, valueOffset: offset };
      members.set(key?.name ?? `${members.size}`, place);
      key = undefined;
      if (token === '{' || token === '[') {
        place.members = new Map();
        open.push({ members: place.members, isObject: token === '{' });
      }
    }
  }
  return top.get('0')!;
}

/**
 * Reads JSON that a person wrote: with comments, trailing commas, a BOM, or in UTF-16.
 * @throws A `LexipoError`: `json-syntax`, `json-duplicate-key` or `charset-invalid-bytes`.
 * @example
 * const document = parseJsonDocument('{\n  "width": 80 // columns\n}');
 * document.locateKey(['width']).line; // 2
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function parseJsonDocument(
  input: string | Uint8Array,
  options: { filename?: string } = {},
): JsonDocument {
  const source = new LineIndex(jsonTextOf(input, options.filename), options.filename);
  const text = toStrictJson(source);
  const value = parseJsonText(text, source);
  const root = findPlaces(text, source);
  const placeOf = (path: JsonPath): Place => {
    let place = root;
    for (const step of path) {
      const member = place.members?.get(`${step}`);
      if (!member) break;
      place = member;
    }
    return place;
  };
  return {
    value,
    locateKey: (path) => source.locate(placeOf(path).keyOffset),
    locateValue: (path) => source.locate(placeOf(path).valueOffset),
  };
}
