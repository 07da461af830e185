import { quoted } from '@lexipo/utils';
import { indexOfConflict, refuseConflict } from '../conflict.js';
import { anyName, type Findings, losesText, type MessageTexts, textsOfCall } from '../findings.js';
import { type KeywordTable, keywordFor } from '../keywords.js';
import { Blocks, startOfBody } from './blocks.js';
import { type Directive, directivesOf, type TemplateVersion, textBetween } from './directives.js';
import { argumentIn, callsIn, filterNameAfter, type Literal } from './expressions.js';
import { codeIn, decodeString, type Statement, statementsOf, type Token } from './tokens.js';

export interface TemplateSyntax {
  version: TemplateVersion;
  /** The function that is also a filter, and whose text may be `one|many`. */
  name: string;
  markers: KeywordTable;
  /** Template Toolkit's ANYCASE option. */
  anyCase: boolean;
  /** Whether a filter's text is a msgid as it stands. */
  keepBlanks: boolean;
}

/** How a message reaches the run time: through the filter, its function, or a keyword. */
type Form = 'filter' | 'function' | 'keyword';

/** A `| loc` block. Its text is `undefined` once a directive has made it variable. */
interface MessageBlock {
  start: number;
  text: string | undefined;
}

const HTML_ENTITY = /&(?:[a-z][a-z\d]*|#\d+|#x[\da-f]+);/i;

/** What the filter of Log::Report::Template 1.03 and later does before it looks a text up. */
function squeezeBlanks(text: string): string {
  return text.replace(/[ \t]+/g, ' ').replaceAll('\n ', '\n');
}

function splitPlural(text: string): { msgid: string; msgidPlural?: string } {
  const bar = text.indexOf('|');
  if (bar < 0) return { msgid: text.trim() };
  return { msgid: text.slice(0, bar).trim(), msgidPlural: text.slice(bar + 1).trim() };
}

/** One pass over a template. */
export class TemplateScan {
  readonly #findings: Findings;
  readonly #syntax: TemplateSyntax;
  readonly #domain: string | undefined;
  readonly #blocks: Blocks<MessageBlock>;
  readonly #mention: RegExp;
  /** The filter's name, and those that `FILTER alias = loc` has given it. */
  readonly #filterNames: Set<string>;

  constructor(findings: Findings, syntax: TemplateSyntax, domain: string | undefined) {
    this.#findings = findings;
    this.#syntax = syntax;
    this.#domain = domain;
    this.#blocks = new Blocks(findings.lines, syntax.anyCase);
    this.#mention = anyName(syntax.markers.keys());
    this.#filterNames = new Set([syntax.name]);
  }

  run(): void {
    const { text, lines, comments } = this.#findings;
    const conflict = indexOfConflict(text);
    if (conflict >= 0) refuseConflict(lines, conflict);

    let previous: Directive | undefined;
    for (const directive of directivesOf(lines, this.#syntax)) {
      this.#warnOfOutline(previous?.end ?? 0, directive.start);
      const block = this.#blocks.innermost;
      if (previous && block?.text !== undefined)
        block.text += textBetween(text, previous, directive);
      previous = directive;
      const code = text.slice(directive.from, directive.to);
      if (directive.isComment || /^\s*#[^\n]*$/.test(code)) {
        comments.add(code.replace(/^[ \t]*#+/gm, ''), directive.start, directive.end);
        continue;
      }
      const onComment = comments.add.bind(comments);
      for (const tokens of statementsOf(lines, { code, from: directive.from }, onComment)) {
        this.#readStructure(tokens, directive);
        this.#readCalls(tokens, directive);
      }
    }
    this.#warnOfOutline(previous?.end ?? 0, text.length);
    this.#blocks.checkClosed();
  }

  /** A site can turn outline tags on in its Perl code, which no template shows. */
  #warnOfOutline(from: number, to: number): void {
    const { text } = this.#findings;
    for (const { 1: code = '', index } of text.slice(from, to).matchAll(/^%%(.*)/gm)) {
      const startsLine = from + index === 0 || text[from + index - 1] === '\n';
      if (!startsLine || code.includes('%%') || !this.#mention.test(code)) continue;
      const message =
        'skipped a line that looks like a directive: if it is one, put [% TAGS outline -%] above it';
      this.#findings.warn('template-outline', message, from + index);
    }
  }

  #readStructure(tokens: Statement, directive: Directive): void {
    const blocks = this.#blocks;
    const block = blocks.innermost;
    if (blocks.isEnd(tokens[0]) && tokens[1]?.text !== '=') {
      blocks.close(tokens[0]);
      if (block?.text !== undefined)
        this.#add({ msgid: block.text }, 'filter', block.start, block.start);
      return;
    }
    if (block?.text !== undefined) {
      block.text = undefined;
      const message = 'skipped a message with a directive in it: use a {placeholder}';
      this.#findings.warn('template-interpolation', message, directive.start);
    }

    const start = startOfBody(tokens);
    const first = tokens[start];
    if (first && blocks.isOpener(first)) {
      const isMessage = this.#appliesFilter(tokens, start);
      blocks.open(first, isMessage ? { start: directive.start, text: '' } : undefined);
      return;
    }
    const from = first?.text === 'GET' ? start + 1 : start;
    const filter = tokens.findIndex((_, at) => filterNameAfter(tokens, at) !== undefined);
    if (filter < 0 || !this.#appliesFilter(tokens, filter)) return;
    const { pieces, hasText } = argumentIn(tokens, from, filter);
    const firstOfText = tokens[from];
    if (!firstOfText) return;
    if (!pieces && hasText) this.#warnOfComputed(firstOfText);
    const msgid = this.#textOf(pieces);
    if (msgid !== undefined) this.#add({ msgid }, 'filter', firstOfText.start, directive.start);
  }

  #appliesFilter(tokens: Token[], at: number): boolean {
    const name = tokens[filterNameAfter(tokens, at) ?? -1];
    if (!name || !this.#filterNames.has(name.text)) return false;
    const alias = tokens[at + 2]?.text === '=' ? tokens[at + 1] : undefined;
    if (alias) this.#filterNames.add(alias.text);
    return true;
  }

  #readCalls(tokens: Statement, directive: Directive): void {
    for (const { name, args } of callsIn(tokens, this.#syntax.markers, this.#findings.lines)) {
      const keyword = keywordFor(this.#syntax.markers.get(name.text) ?? [], args.length);
      if (!keyword) continue;
      if (losesText(keyword, args)) this.#warnOfComputed(name);
      const texts = textsOfCall(keyword, (index) => this.#textOf(args[index]?.pieces));
      if (!texts) continue;
      const at = args[keyword.msgid]?.pieces?.[0]?.start ?? name.start;
      // A comment above a directive is meant for what the directive starts with.
      const commentAt = name.start === tokens[0].start ? directive.start : name.start;
      const form = name.text === this.#syntax.name ? 'function' : 'keyword';
      this.#add(texts, form, at, commentAt, keyword.comments);
    }
    for (const embedded of tokens.flatMap(codeIn)) {
      if (!this.#mention.test(embedded.code)) continue;
      for (const inner of statementsOf(this.#findings.lines, embedded, () => {})) {
        this.#readCalls(inner, directive);
      }
    }
  }

  #warnOfComputed({ start }: Token): void {
    const advice = 'give each text a call of its own, or use a {placeholder}';
    const message = `skipped a message whose texts are not all literals: ${advice}`;
    this.#findings.warn('template-not-literal', message, start);
  }

  #textOf(literal: Literal): string | undefined {
    const values = literal?.map(decodeString);
    const variable = literal?.find((_, at) => values?.[at] === undefined);
    if (!variable) return values?.join('');
    const message = 'skipped a message with a variable in it: use a {placeholder}, or write \\$';
    this.#findings.warn('template-interpolation', message, variable.start);
    return undefined;
  }

  #add(found: MessageTexts, form: Form, at: number, commentAt: number, notes?: string[]): void {
    const texts: MessageTexts = { ...found, domain: found.domain ?? this.#domain };
    const entity = HTML_ENTITY.exec(`${texts.msgid} ${texts.msgidPlural ?? ''}`)?.[0];
    if (entity) {
      const message = `the HTML entity ${quoted(entity)} is in a message: write the character itself`;
      this.#findings.warn('template-html-entity', message, at);
    }
    if (form === 'filter') {
      const squeezed = splitPlural(squeezeBlanks(found.msgid));
      const written = splitPlural(found.msgid);
      const [usual, other] = this.#syntax.keepBlanks ? [written, squeezed] : [squeezed, written];
      Object.assign(texts, usual);
      if (usual.msgid !== other.msgid || usual.msgidPlural !== other.msgidPlural) {
        texts.otherSpelling = other;
      }
    } else if (form === 'function' && found.msgidPlural === undefined) {
      Object.assign(texts, splitPlural(found.msgid));
    }
    this.#findings.add(texts, at, commentAt, notes);
  }
}
