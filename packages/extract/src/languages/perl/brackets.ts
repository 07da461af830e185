import { fail, LexipoError } from '@lexipo/utils';
import { MAX_NESTING } from '../../scanners/findings.js';
import type { Reader } from './reader.js';
import type { Token } from './token.js';

/** After a `subscript` another may follow; after a `block` comes a term or a statement. */
export type BracketRole = 'subscript' | 'value' | 'block' | 'signature';

export function roleOfBracket(
  char: string,
  implied: BracketRole | undefined,
  previous: Token,
): BracketRole {
  if (char === '[') return 'subscript';
  // The list in `for my $x (…) {` follows a variable, but is no call of it.
  if (char === '(') return (previous.kind !== 'variable' && implied) || 'value';
  return implied ?? (previous.text === 'do' || previous.text === 'eval' ? 'value' : 'block');
}

/** The brackets that are open. One that does not match means that the source was misread. */
export class Brackets {
  readonly #reader: Reader;
  readonly #offsets: number[] = [];
  readonly #roles: BracketRole[] = [];

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  get depth(): number {
    return this.#offsets.length;
  }

  get inSignature(): boolean {
    return this.#roles.at(-1) === 'signature';
  }

  open(offset: number, role: BracketRole): void {
    if (this.depth === MAX_NESTING) {
      const message = `brackets are nested more than ${MAX_NESTING} deep`;
      fail('source-too-deep', message, this.#reader.lines.locate(offset));
    }
    this.#offsets.push(offset);
    this.#roles.push(role);
  }

  close(offset: number): BracketRole {
    const { text, lines } = this.#reader;
    const opened = this.#offsets.pop();
    if (opened === undefined)
      return this.#reader.fail(`this "${text[offset]}" closes nothing`, offset);
    const wanted = ')]}'['([{'.indexOf(text.charAt(opened))];
    if (text[offset] === wanted) return this.#roles.pop() ?? 'value';
    throw new LexipoError([
      {
        code: 'perl-syntax',
        severity: 'error',
        message: `expected "${wanted}", found "${text[offset]}"`,
        ...lines.locate(offset),
        notes: [{ message: `this "${text[opened]}" is still open`, ...lines.locate(opened) }],
      },
    ]);
  }

  checkClosed(): void {
    const opened = this.#offsets.at(-1);
    if (opened === undefined) return;
    this.#reader.failUnclosed(`this "${this.#reader.text[opened]}"`, opened);
  }
}
