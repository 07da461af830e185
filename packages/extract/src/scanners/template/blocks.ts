import { fail, type LineIndex } from '@lexipo/utils';
import { MAX_NESTING } from '../findings.js';
import type { Statement, Token } from './tokens.js';

const OPENS_BLOCK =
  /^(?:\||FILTER|IF|UNLESS|FOREACH|FOR|WHILE|SWITCH|BLOCK|WRAPPER|TRY|PERL|RAWPERL|VIEW)$/;

/** Where a statement itself starts, after any `MACRO name(…)` or `a.b =` that takes its output. */
export function startOfBody(tokens: Statement): number {
  if (/^MACRO$/i.test(tokens[0].text)) {
    return tokens[2]?.text === '(' ? tokens.findIndex(({ text }) => text === ')') + 1 : 2;
  }
  for (let at = 0; ; at++) {
    if (tokens[at]?.text === '$') at++;
    if (tokens[at++]?.kind !== 'word') return 0;
    const next = tokens[at]?.text;
    if (next !== '.') return next === '=' || next === '=>' ? at + 1 : 0;
  }
}

/** The blocks that wait for their `END`, each with what the scanner keeps about it. */
export class Blocks<Data> {
  readonly #lines: LineIndex;
  readonly #anyCase: boolean;
  readonly #open: { opener: Token; data: Data | undefined }[] = [];

  constructor(lines: LineIndex, anyCase: boolean) {
    this.#lines = lines;
    this.#anyCase = anyCase;
  }

  get innermost(): Data | undefined {
    return this.#open.at(-1)?.data;
  }

  isOpener(token: Token): boolean {
    return OPENS_BLOCK.test(this.#keyword(token));
  }

  isEnd(token: Token): boolean {
    return this.#keyword(token) === 'END';
  }

  open(opener: Token, data: Data | undefined): void {
    this.#open.push({ opener, data });
    if (this.#open.length <= MAX_NESTING) return;
    const message = `blocks are nested more than ${MAX_NESTING} deep`;
    fail('source-too-deep', message, this.#lines.locate(opener.start));
  }

  close(end: Token): void {
    if (this.#open.pop()) return;
    fail('template-stray-end', 'this END closes no block', this.#lines.locate(end.start));
  }

  checkClosed(): void {
    const opener = this.#open.at(-1)?.opener;
    if (opener) fail('template-no-end', 'this block has no END', this.#lines.locate(opener.start));
  }

  #keyword({ text }: Token): string {
    return this.#anyCase ? text.toUpperCase() : text;
  }
}
