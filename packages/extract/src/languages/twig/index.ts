import type { Findings } from '../../scanners/findings.js';
import { CallMatcher } from '../../scanners/matcher/matcher.js';
import type { CallSyntax, Token } from '../../scanners/matcher/syntax.js';
import { tablesFor } from '../../scanners/matcher/tables.js';
import type { FoundMessage, ScanOptions } from '../../scanners/scanner.js';
import { GETTEXT_KEYWORDS } from '../gettext-keywords.js';
import type { Language } from '../language.js';
import { literalOf } from '../templates/lexer.js';
import {
  addTagMessage,
  type BlockSyntax,
  type Piece,
  readBlockPart,
  type Tag,
} from '../templates/pieces.js';
import { templateScanner } from '../templates/scanner.js';
import { filtersAsCalls } from './filters.js';
import { TwigLexer } from './lexer.js';

const CALLS: CallSyntax = {
  // The filter `trans` takes a domain. In Symfony, the values of the placeholders come before that.
  keywords: ['trans:1,2d', 'trans:1,3d,3t', 'trans:1,3d,4t', '_', '__', ...GETTEXT_KEYWORDS],
  formats: ['php'],
  concatenation: '~',
  alternatives: ['??', '?:'],
  namedArgument: '=',
  hasBalancedBrackets: true,
};

const BLOCK: BlockSyntax = {
  ends: ['plural', 'context', 'notes', 'endtrans'],
  escape: (text) => text,
  placeholder: (code) => (/^[\w\x80-\uffff]+$/.test(code) ? `%${code}%` : undefined),
};

/** PHP's `trim`, which leaves a no-break space. */
function trim(text: string): string {
  const isSpace = (at: number): boolean => /[ \t\n\r\v]/.test(text.charAt(at));
  let [start, end] = [0, text.length];
  while (isSpace(start)) start++;
  while (end > start && isSpace(end - 1)) end--;
  return text.slice(start, end);
}

function domainOf({ tokens }: Tag, options: ScanOptions): string | undefined {
  const from = tokens.findIndex(
    ({ text }, at) => text === 'from' && tokens[at + 1]?.kind === 'string',
  );
  return (from < 0 ? undefined : literalOf(tokens[from + 1])) ?? options.domain;
}

/** The expression of `{% trans 'Open' %}`. It is empty for a tag that opens a block. */
function expressionOf({ tokens }: Tag): Token[] {
  const option = tokens[1]?.text;
  if (option === 'from') return tokens[3]?.kind === 'string' ? tokens.slice(3) : [];
  return option === 'with' || option === 'into' ? [] : tokens.slice(1);
}

function readBlock(
  pieces: Iterator<Piece>,
  opening: Tag,
  domain: string | undefined,
  findings: Findings,
): void {
  const parts = new Map<string, string>();
  let hasVariables = false;
  for (let name = 'trans'; name !== 'endtrans'; ) {
    const part = readBlockPart(pieces, opening, BLOCK, findings);
    parts.set(name, trim(part.text));
    hasVariables ||= part.hasVariables;
    name = part.end.name;
  }
  const texts = {
    msgid: parts.get('trans') ?? '',
    msgidPlural: parts.get('plural'),
    msgctxt: parts.get('context'),
    domain,
  };
  const notes = parts.get('notes')?.replaceAll('\n', ' ');
  const formats = hasVariables ? [] : CALLS.formats;
  addTagMessage(findings, texts, formats, opening.start, notes ? [`notes: ${notes}`] : []);
}

function readTwig(findings: Findings, options: ScanOptions): void {
  const matcher = new CallMatcher(findings, CALLS, options);
  const { keywords } = tablesFor(CALLS, options);
  const pieces = new TwigLexer(findings, matcher).pieces();
  for (const tag of pieces) {
    if (tag.kind === 'text') continue;
    const isTrans = tag.name === 'trans';
    const tokens = isTrans ? tag.tokens.slice(1) : tag.tokens;
    for (const token of filtersAsCalls(tokens, (name) => keywords.has(name))) matcher.feed(token);
    matcher.end();
    if (!isTrans) continue;
    const domain = domainOf(tag, options);
    const expression = expressionOf(tag);
    const msgid = expression.length === 1 ? literalOf(expression[0]) : undefined;
    if (expression.length === 0) readBlock(pieces, tag, domain, findings);
    else if (msgid !== undefined)
      addTagMessage(findings, { msgid, domain }, CALLS.formats, tag.start);
    else if (expression.some(({ kind }) => kind === 'string')) {
      const message =
        'skipped a {% trans %} whose text is not one literal: use a block with {{ variables }}';
      findings.warn('source-not-literal', message, tag.start);
    }
  }
}

function hasMarkers(source: string, options: ScanOptions): boolean {
  const { keywords, mention } = tablesFor(CALLS, options);
  if (/\{%[-~]?\s*trans\b/.test(source) || mention.test(source)) return true;
  for (const [, filter = ''] of source.matchAll(/\|\s*(\w+)/g))
    if (keywords.has(filter)) return true;
  return false;
}

/** `%count% seeds` looks like two directives of printf, but Twig fills it in by name. */
function withoutFalseFlag(message: FoundMessage): FoundMessage {
  const hasName = /%[a-z_]\w+%(?!\w)/i.test(`${message.msgid} ${message.msgidPlural ?? ''}`);
  return hasName
    ? { ...message, flags: message.flags?.filter((flag) => flag !== 'php-format') }
    : message;
}

const scanner = templateScanner(hasMarkers, readTwig);

/** Twig's templates, with the tag and the filter `trans` of its extension for gettext. */
export const twigLanguage: Language = {
  name: 'twig',
  title: 'Twig',
  extensions: ['.twig'],
  sharedExtensions: ['.html'],
  followsGnu: true,
  hasMarkers,
  scan(source, options) {
    const result = scanner.scan(source, options);
    return { ...result, messages: result.messages.map(withoutFalseFlag) };
  },
};
