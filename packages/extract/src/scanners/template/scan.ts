import { quoted } from '@lexipo/utils';
import { indexOfConflict, refuseConflict } from '../conflict.js';
import { type Findings, type MessageTexts, textsOfCall } from '../findings.js';
import { type KeywordTable, keywordFor } from '../keywords.js';
import { Blocks, startOfBody } from './blocks.js';
import { type Directive, directivesOf, type TemplateVersion, textBetween } from './directives.js';
import { callsIn, filterNameAfter, type Literal, literalIn } from './expressions.js';
import { decodeString, statementsOf, type Token } from './tokens.js';

export interface TemplateSyntax {
  version: TemplateVersion;
  /** The function that is also a filter, and whose text may be `one|many`. */
  name: string;
  markers: KeywordTable;
  /** Template Toolkit's ANYCASE option. */
  anyCase: boolean;
}

/** A `| loc` block. Its text is `undefined` once a directive has made it variable. */
interface MessageBlock {
  start: number;
  text: string | undefined;
}

const HTML_ENTITY = /&(?:[a-z][a-z\d]*|#\d+|#x[\da-f]+);/i;

/** One pass over a template. */
export class TemplateScan {
  readonly #findings: Findings;
  readonly #syntax: TemplateSyntax;
  readonly #domain: string | undefined;
  readonly #blocks: Blocks<MessageBlock>;

  constructor(findings: Findings, syntax: TemplateSyntax, domain: string | undefined) {
    this.#findings = findings;
    this.#syntax = syntax;
    this.#domain = domain;
    this.#blocks = new Blocks(findings.lines, syntax.anyCase);
  }

  run(): void {
    const { text, lines, comments } = this.#findings;
    const conflict = indexOfConflict(text);
    if (conflict >= 0) refuseConflict(lines, conflict);

    let previous: Directive | undefined;
    for (const directive of directivesOf(lines, this.#syntax.version)) {
      const block = this.#blocks.innermost;
      if (block?.text !== undefined) block.text += textBetween(text, previous!, directive);
      previous = directive;
      const code = text.slice(directive.from, directive.to);
      if (directive.isComment || /^\s*#[^\n]*$/.test(code)) {
        comments.add(code.replace(/^[ \t]*#+/gm, ''), directive.start, directive.end);
        continue;
      }
      for (const tokens of statementsOf(lines, directive, comments.add.bind(comments))) {
        this.#readStructure(tokens, directive);
        this.#readCalls(tokens, directive);
      }
    }
    this.#blocks.checkClosed();
  }

  #readStructure(tokens: Token[], directive: Directive): void {
    const blocks = this.#blocks;
    const block = blocks.innermost;
    if (blocks.isEnd(tokens[0]!) && tokens[1]?.text !== '=') {
      blocks.close(tokens[0]!);
      if (block?.text !== undefined)
        this.#add({ msgid: block.text }, true, block.start, block.start);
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
    const msgid = this.#textOf(literalIn(tokens, from, filter));
    if (msgid !== undefined) this.#add({ msgid }, true, tokens[from]!.start, directive.start);
  }

  #appliesFilter(tokens: Token[], at: number): boolean {
    return tokens[filterNameAfter(tokens, at) ?? -1]?.text === this.#syntax.name;
  }

  #readCalls(tokens: Token[], directive: Directive): void {
    for (const { name, args } of callsIn(tokens, this.#syntax.markers, this.#findings.lines)) {
      const keyword = keywordFor(this.#syntax.markers.get(name.text)!, args.length);
      const texts = keyword && textsOfCall(keyword, (index) => this.#textOf(args[index]));
      if (!texts) continue;
      const at = args[keyword.msgid]![0]!.start;
      // A comment above a directive is meant for what the directive starts with.
      const commentAt = name.start === tokens[0]!.start ? directive.start : name.start;
      this.#add(texts, name.text === this.#syntax.name, at, commentAt, keyword.comments);
    }
  }

  #textOf(literal: Literal): string | undefined {
    const values = literal?.map(decodeString);
    const variable = values?.indexOf(undefined) ?? -1;
    if (variable < 0) return values?.join('');
    const message = 'skipped a message with a variable in it: use a {placeholder}, or write \\$';
    this.#findings.warn('template-interpolation', message, literal![variable]!.start);
    return undefined;
  }

  #add(
    found: MessageTexts,
    splits: boolean,
    at: number,
    commentAt: number,
    notes?: string[],
  ): void {
    const texts = { ...found, domain: found.domain ?? this.#domain };
    const entity = HTML_ENTITY.exec(`${texts.msgid} ${texts.msgidPlural ?? ''}`)?.[0];
    if (entity) {
      const message = `the HTML entity ${quoted(entity)} is in a message: write the character itself`;
      this.#findings.warn('template-html-entity', message, at);
    }
    const bar = splits && texts.msgidPlural === undefined ? texts.msgid.indexOf('|') : -1;
    if (bar >= 0) {
      texts.msgidPlural = texts.msgid.slice(bar + 1);
      texts.msgid = texts.msgid.slice(0, bar);
    }
    this.#findings.add(texts, at, commentAt, notes);
  }
}
