import type { Findings } from '../../scanners/findings.js';
import type { CallMatcher } from '../../scanners/matcher/matcher.js';
import { decodePythonString } from '../python/strings.js';
import { type TagEdge, TagLexer } from '../templates/lexer.js';
import type { JinjaSettings } from './settings.js';

export class JinjaLexer extends TagLexer {
  protected readonly rawTag = 'raw';
  readonly #settings: JinjaSettings;

  constructor(findings: Findings, matcher: CallMatcher, settings: JinjaSettings) {
    super(findings, matcher);
    this.#settings = settings;
  }

  protected endOfTextBefore(tagStart: number, { sign, modifier }: TagEdge): number {
    if (modifier === '-') return this.startOfRun(/\s/, tagStart);
    if (!this.#settings.lstripBlocks || modifier === '+' || sign === '{') return tagStart;
    const indentation = this.startOfRun(/[ \t]/, tagStart);
    return indentation === 0 || this.sees('\n', indentation - 1) ? indentation : tagStart;
  }

  protected startOfTextAfter({ sign, modifier }: TagEdge): number {
    if (modifier === '-') return this.endOf(/\s*/y);
    const dropsNewline = this.#settings.trimBlocks && modifier !== '+' && sign !== '{';
    return dropsNewline ? this.endOf(/\n/y) : this.position;
  }

  protected readString(quote: string): void {
    const start = this.position;
    const close = this.indexOfQuote(quote, start + 1, true);
    if (close < 0) this.failUnclosed('string', start);
    this.emitString(start, close + 1, () => decodePythonString(this.text.slice(start + 1, close)));
  }
}
