import { fail, type LineIndex } from '@lexipo/utils';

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

type Tags = readonly [open: readonly string[], close: readonly string[]];

const TAG_STYLES: Readonly<Record<string, Tags>> = {
  default: [['[%'], ['%]']],
  template: [['[%'], ['%]']],
  tt2: [['[%'], ['%]']],
  template1: [
    ['[%', '%%'],
    ['%]', '%%'],
  ],
  metatext: [['%%'], ['%%']],
  html: [['<!--'], ['-->']],
  mason: [['<%'], ['>']],
  asp: [['<%'], ['%>']],
  php: [['<?'], ['?>']],
  star: [['[*'], ['*]']],
};

const MAX_TAG_LENGTH = 100;

function finder(tags: readonly string[]): RegExp {
  return new RegExp(tags.map((tag) => tag.replace(/\W/g, '\\$&')).join('|'), 'g');
}

/** The tags that `TAGS star` or `TAGS <+ +>` switches to. */
function tagsNamedBy(code: string): Tags | undefined {
  if (!/^\s*TAGS\s/.test(code)) return undefined;
  const [, open = '', close] = code.trim().split(/\s+/);
  if (close === undefined) return Object.hasOwn(TAG_STYLES, open) ? TAG_STYLES[open] : undefined;
  return open.length + close.length > MAX_TAG_LENGTH ? undefined : [[open], [close]];
}

function directiveBetween(
  text: string,
  opening: RegExpExecArray,
  closing: RegExpExecArray,
): Directive {
  const from = opening.index + opening[0].length;
  const to = closing.index;
  const inside = text.slice(from, to);
  const chompBefore = /^[-=~+]/.test(inside) ? inside[0]! : '';
  const last = inside.slice(chompBefore.length).trimEnd();
  const chompAfter = /[-=~+]/.test(last.slice(-1)) ? last.slice(-1) : '';
  return {
    start: opening.index,
    end: to + closing[0].length,
    from: from + chompBefore.length,
    to: from + chompBefore.length + last.length - chompAfter.length,
    isComment: inside[0] === '#',
    chompBefore,
    chompAfter,
  };
}

/** As in Template Toolkit, a directive ends at the first closing tag, even inside a string. */
export function* directivesOf(lines: LineIndex, version: TemplateVersion): Generator<Directive> {
  const { text } = lines;
  let [open, close] = TAG_STYLES[version === 1 ? 'template1' : 'template']!.map(finder) as [
    RegExp,
    RegExp,
  ];
  for (let opening = open.exec(text); opening; opening = open.exec(text)) {
    close.lastIndex = open.lastIndex;
    const closing = close.exec(text);
    // A last `%%` is text, as in `100%%`.
    if (!closing && opening[0] === '%%') continue;
    if (!closing) {
      const message = `this "${opening[0]}" is never closed: is the file cut off?`;
      fail('template-unclosed', message, lines.locate(opening.index));
    }
    const directive = directiveBetween(text, opening, closing);
    const tags = tagsNamedBy(text.slice(directive.from, directive.to));
    if (tags) [open, close] = [finder(tags[0]), finder(tags[1])];
    open.lastIndex = directive.end;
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
