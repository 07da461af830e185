import { fail, type LineIndex } from '@lexipo/utils';
import { DEFAULT_TAGS, findersOf, tagsNamedBy, VERSION_1_TAGS } from './tags.js';

export type TemplateVersion = 1 | 2;

/** One `[% … %]`. */
export interface Directive {
  /** The offsets of the whole, with its tags. */
  start: number;
  end: number;
  /** The offsets of what is inside the tags and the chomp flags. */
  from: number;
  to: number;
  /** `[%# … %]`. */
  isComment: boolean;
  /** `-`, `=`, `~`, `+` or nothing: what happens to the whitespace on either side. */
  chompBefore: string;
  chompAfter: string;
}

/** Where a tag stands. An outline directive ends at a line feed, or at the end of the text. */
interface Span {
  start: number;
  end: number;
}

const spanOf = (match: RegExpExecArray): Span => ({
  start: match.index,
  end: match.index + match[0].length,
});

function directiveBetween(text: string, opening: Span, closing: Span): Directive {
  const from = opening.end;
  const inside = text.slice(from, closing.start);
  const chompBefore = /^[-=~+]/.test(inside) ? inside.charAt(0) : '';
  const last = inside.slice(chompBefore.length).trimEnd();
  const chompAfter = /[-=~+]/.test(last.slice(-1)) ? last.slice(-1) : '';
  return {
    start: opening.start,
    end: closing.end,
    from: from + chompBefore.length,
    to: from + chompBefore.length + last.length - chompAfter.length,
    isComment: inside[0] === '#',
    chompBefore,
    chompAfter,
  };
}

function endOfLine(text: string, from: number): Span {
  const start = text.indexOf('\n', from);
  return start < 0 ? { start: text.length, end: text.length } : { start, end: start + 1 };
}

function firstTag(text: string, from: number, finder: RegExp): Span | undefined {
  finder.lastIndex = from;
  const match = finder.exec(text);
  return match ? spanOf(match) : undefined;
}

/** The tag that closes a comment in which tags pair up, as they do from Template Toolkit 3.105. */
function balancingTag(text: string, from: number, finder: RegExp): Span | undefined {
  let depth = 1;
  finder.lastIndex = from;
  for (let match = finder.exec(text); match; match = finder.exec(text)) {
    depth += match[1] === undefined ? -1 : 1;
    if (depth === 0) return spanOf(match);
  }
  return undefined;
}

/** As in Template Toolkit, a directive ends at the first closing tag, even inside a string. */
export function* directivesOf(
  lines: LineIndex,
  { version, anyCase }: { version: TemplateVersion; anyCase: boolean },
): Generator<Directive> {
  const { text } = lines;
  let finders = findersOf(version === 1 ? VERSION_1_TAGS : DEFAULT_TAGS);
  let commentsNest = true;
  let hasNewTags = false;
  const closingTag = (from: number): Span | undefined => {
    if (commentsNest && text[from] === '#') {
      const closing = balancingTag(text, from, finders.nested);
      if (closing) return closing;
      // A comment whose tags do not pair up was written for an older version.
      commentsNest = false;
    }
    return firstTag(text, from, finders.close);
  };

  const nextOpening = (): RegExpExecArray | null => {
    // Template Toolkit takes the end of a `TAGS` directive for the start of a line.
    finders.openHere.lastIndex = finders.open.lastIndex;
    return (hasNewTags ? finders.openHere.exec(text) : null) ?? finders.open.exec(text);
  };

  for (let match = nextOpening(); match; match = nextOpening()) {
    const opening = spanOf(match);
    const closing = match[1] === undefined ? closingTag(opening.end) : endOfLine(text, opening.end);
    // A last `%%` is text, as in `100%%`.
    if (!closing && match[0] === '%%') continue;
    if (!closing) {
      const message = `this "${match[0]}" is never closed: is the file cut off?`;
      fail('template-unclosed', message, lines.locate(opening.start));
    }
    const directive = directiveBetween(text, opening, closing);
    const tags = tagsNamedBy(text.slice(directive.from, directive.to), anyCase);
    hasNewTags = tags !== undefined;
    if (tags) finders = findersOf(tags);
    finders.open.lastIndex = directive.end;
    yield tags ? { ...directive, isComment: true } : directive;
  }
}

/** The text between two directives, less the whitespace that their chomp flags take. */
export function textBetween(source: string, before: Directive, after: Directive): string {
  let text = source.slice(before.end, after.start);
  if (before.chompAfter === '-') text = text.replace(/^[^\S\n]*\n/, '');
  else if (before.chompAfter === '~') text = text.trimStart();
  else if (before.chompAfter === '=') text = text.replace(/^\s+/, ' ');

  const trimmed = text.trimEnd();
  if (after.chompBefore === '~') return trimmed;
  if (after.chompBefore === '=') return trimmed === text ? text : `${trimmed} `;
  const lineEnd = text.lastIndexOf('\n');
  const isAloneOnLine = trimmed === '' || lineEnd >= trimmed.length;
  return after.chompBefore === '-' && isAloneOnLine ? text.slice(0, Math.max(0, lineEnd)) : text;
}
