import { fail } from '@lexipo/utils';
import type { Findings, MessageTexts } from '../../scanners/findings.js';
import type { ScanOptions } from '../../scanners/scanner.js';
import type { Language } from '../language.js';
import {
  addTagMessage,
  type BlockSyntax,
  joinLines,
  type Piece,
  readBlockPart,
  type Tag,
} from '../templates/pieces.js';
import { templateScanner } from '../templates/scanner.js';
import { piecesOf } from './lexer.js';

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
/** A string that is not closed takes the rest, so that no quote in it starts another search. */
const ANY_STRING = `${STRING}|["'].*`;
/** An argument of a tag: it ends at white space that is outside quotes. */
const ARGUMENT = new RegExp(String.raw`(?:${ANY_STRING}|\S)+`, 'g');
/** A string as an argument, with or without filters. */
const LITERAL = new RegExp(String.raw`^(${STRING})(?:\||$)`);
/** Every string, so that `_("a")` counts only outside one. It is syntax in Django, and no call. */
const CONSTANT = new RegExp(String.raw`(?<![\w.])_\((${STRING})\)|${ANY_STRING}`, 'g');

const doublePercents = (text: string): string => text.replaceAll('%', '%%');

const BLOCK: BlockSyntax = {
  ends: ['plural', 'endblocktrans', 'endblocktranslate'],
  escape: doublePercents,
  placeholder: (code) => `%(${code})s`,
};

/** Only the quote and the backslash can be escaped. */
function unquote(written: string): string {
  const quote = written.charAt(0);
  return written.slice(1, -1).replaceAll(`\\${quote}`, quote).replaceAll('\\\\', '\\');
}

function literalOf(argument: string | undefined): string | undefined {
  const written = LITERAL.exec(argument ?? '')?.[1];
  return written === undefined ? undefined : unquote(written);
}

function readBlock(
  pieces: Iterator<Piece>,
  opening: Tag,
  isTrimmed: boolean,
  findings: Findings,
): MessageTexts {
  const spell = (text: string): string => (isTrimmed ? joinLines(text) : text);
  const singular = readBlockPart(pieces, opening, BLOCK, findings);
  if (singular.end.name !== 'plural') return { msgid: spell(singular.text) };
  const plural = readBlockPart(pieces, opening, BLOCK, findings);
  return { msgid: spell(singular.text), msgidPlural: spell(plural.text) };
}

function readDjango(findings: Findings, { domain }: ScanOptions): void {
  const add = (texts: MessageTexts, { start }: Tag): void =>
    addTagMessage(findings, { ...texts, domain }, ['python', 'python-brace'], start);
  const addInContext = (texts: MessageTexts, tag: Tag, args: string[]): void => {
    const at = args.indexOf('context');
    const hasContext =
      at >= 0 && at + 1 < args.length && !/^(?:as|asvar|with|and)$/.test(args[at - 1] ?? '');
    const msgctxt = hasContext ? literalOf(args[at + 1]) : undefined;
    if (hasContext && msgctxt === undefined) {
      findings.warn(
        'source-not-literal',
        'skipped a message whose context is no literal',
        tag.start,
      );
    } else add({ ...texts, msgctxt: msgctxt || undefined }, tag);
  };

  const pieces = piecesOf(findings);
  for (const tag of pieces) {
    if (tag.kind === 'text') continue;
    for (const [, constant] of tag.code.includes('_(') ? tag.code.matchAll(CONSTANT) : []) {
      if (constant) add({ msgid: doublePercents(unquote(constant)) }, tag);
    }
    if (!/^(?:block)?trans(?:late)?$/.test(tag.name)) continue;
    const [, ...args] = tag.code.match(ARGUMENT) ?? [];
    const msgid = literalOf(args[0]);
    if (tag.name.startsWith('block')) {
      addInContext(readBlock(pieces, tag, args.includes('trimmed'), findings), tag, args);
    } else if (msgid !== undefined) addInContext({ msgid: doublePercents(msgid) }, tag, args);
    else if (/^["']/.test(args[0] ?? '')) {
      fail('source-syntax', 'cannot read the string in this tag', findings.lines.locate(tag.start));
    }
  }
}

const hasMarkers = (source: string): boolean =>
  /\{%\s*(?:block)?trans(?:late)?\b/.test(source) ||
  (/\b_\(["']/.test(source) && /\{[{%]/.test(source));

/** Django's templates. */
export const djangoLanguage: Language = {
  name: 'django',
  title: 'Django template',
  extensions: ['.djhtml'],
  sharedExtensions: ['.html', '.htm', '.txt', '.xml'],
  followsGnu: true,
  ...templateScanner(hasMarkers, readDjango, ['Translators']),
};
