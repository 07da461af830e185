// Django, Jinja and Twig write their tags alike, and each has a block whose text is a message.
import { looksLikeFormatString } from '@lexipo/core/internal';
import { fail } from '@lexipo/utils';
import type { Findings, MessageTexts } from '../../scanners/findings.js';
import type { Token } from '../../scanners/matcher/syntax.js';

/** Text outside tags, after the engine has taken off the white space that tags ask it to. */
export interface TextPiece {
  kind: 'text';
  text: string;
}

/** `{{ output }}` or `{% statement %}`. */
export interface Tag {
  kind: 'output' | 'statement';
  start: number;
  /** What stands between its brackets, without the outer white space. */
  code: string;
  /** The first word of a statement. */
  name: string;
  /** The tokens of its code. Django has no expressions, and so none. */
  tokens: Token[];
}

/** A template is a run of these. Its comments go straight to the findings. */
export type Piece = TextPiece | Tag;

/** How an engine makes a msgid of the text and the variables in a block. */
export interface BlockSyntax {
  /** The statements that end a part of the block. */
  ends: readonly string[];
  escape(text: string): string;
  /** What stands for `{{ code }}`. Undefined if the engine does not allow that code. */
  placeholder(code: string): string | undefined;
}

export interface BlockPart {
  text: string;
  hasVariables: boolean;
  end: Tag;
}

/** Reads the pieces after an opening tag, up to and with one of the statements that end them. */
export function readBlockPart(
  pieces: Iterator<Piece>,
  opening: Tag,
  syntax: BlockSyntax,
  { lines }: Findings,
): BlockPart {
  let text = '';
  let hasVariables = false;
  for (let next = pieces.next(); !next.done; next = pieces.next()) {
    const piece = next.value;
    if (piece.kind === 'text') text += syntax.escape(piece.text);
    else if (syntax.ends.includes(piece.name)) return { text, hasVariables, end: piece };
    else {
      const placeholder = piece.kind === 'output' ? syntax.placeholder(piece.code) : undefined;
      const block = `the {% ${opening.name} %} of line ${lines.lineAt(opening.start)}`;
      const cause = `${block} is still open, and may hold only text and plain variables`;
      text += placeholder ?? fail('source-syntax', cause, lines.locate(piece.start));
      hasVariables = true;
    }
  }
  return fail(
    'source-syntax',
    `this {% ${opening.name} %} is never closed`,
    lines.locate(opening.start),
  );
}

/** What `trimmed` does in Django and Jinja: each line break and the space around it become a space. */
export function joinLines(text: string): string {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter((line) => line !== '').join(' ');
}

/** Adds a message that a tag makes. `formats` are the kinds of format string that it may be. */
export function addTagMessage(
  findings: Findings,
  texts: MessageTexts,
  formats: readonly string[],
  start: number,
  notes?: string[],
): void {
  const fitting = formats.filter((format) => looksLikeFormatString(texts, format));
  const flags = fitting.map((format) => `${format}-format`);
  const given = Object.entries(texts).filter(([, value]) => value !== undefined);
  const message = { ...Object.fromEntries(given), msgid: texts.msgid, verbatim: true, flags };
  findings.add(message, start, start, notes);
}
