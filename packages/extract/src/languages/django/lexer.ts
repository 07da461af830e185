import { fail } from '@lexipo/utils';
import type { Findings } from '../../scanners/findings.js';
import type { Piece } from '../templates/pieces.js';

/** Far more than anyone writes on one line. */
const MAX_TAG_LENGTH = 100_000;

interface WrittenTag {
  sign: string;
  code: string;
  start: number;
  end: number;
}

/** Django's tags end at their first closing bracket, even in a string, and never span lines. */
function* tagsOf({ text, lines }: Findings): Generator<WrittenTag> {
  // Each search goes on from its last result, so a long line of unclosed tags is read only once.
  const found = new Map<string, number>();
  const next = (wanted: string, from: number): number => {
    const known = found.get(wanted) ?? -1;
    if (known >= from) return known;
    const at = text.indexOf(wanted, from);
    found.set(wanted, at < 0 ? text.length : at);
    return at < 0 ? text.length : at;
  };
  const opener = /\{(?=([{%#]))/g;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const { 1: sign = '', index: start } = match;
    const close = next(sign === '{' ? '}}' : `${sign}}`, start + 2);
    if (close >= next('\n', start)) {
      yield { sign: 'unclosed', code: text.slice(start, start + 40), start, end: start };
      continue;
    }
    if (close - start > MAX_TAG_LENGTH) {
      fail(
        'source-too-large',
        `a tag has more than ${MAX_TAG_LENGTH} characters`,
        lines.locate(start),
      );
    }
    opener.lastIndex = close + 2;
    yield { sign, code: text.slice(start + 2, close).trim(), start, end: close + 2 };
  }
}

/** The pieces of a Django template, without its comments, and with `{% verbatim %}` as text. */
export function* piecesOf(findings: Findings): Generator<Piece> {
  const { text, lines, comments } = findings;
  let position = 0;
  /** The `{% comment %}` or `{% verbatim %}` that is open, and the code of the tag that ends it. */
  let open: (WrittenTag & { closer: string }) | undefined;
  for (const tag of tagsOf(findings)) {
    const { sign, code, start, end } = tag;
    if (open && (sign !== '%' || code !== open.closer)) continue;
    if (sign === 'unclosed') {
      // Django shows such a tag as text. It is most likely a fault, or an edit that is under way.
      if (!/^\{(?:%\s*(?:block)?trans|\{\s*_\()/.test(code)) continue;
      fail('source-syntax', 'this tag is not closed on its line', lines.locate(start));
    }
    const before = text.slice(position, start);
    position = end;
    if (open?.closer === 'endcomment') comments.add(before, open.start, end);
    else yield { kind: 'text', text: before };

    const name = sign === '%' ? code.replace(/\s.*/, '') : '';
    if (open) open = undefined;
    else if (sign === '#') comments.add(code, start, end);
    else if (name === 'comment') open = { ...tag, closer: 'endcomment' };
    else if (name === 'verbatim') open = { ...tag, closer: `end${code}` };
    else yield { kind: sign === '%' ? 'statement' : 'output', start, code, name, tokens: [] };
  }
  if (open)
    fail('source-syntax', `this {% ${open.code} %} is never closed`, lines.locate(open.start));
}
