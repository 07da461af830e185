import type { Keyword, KeywordTable } from '../../scanners/keywords.js';
import type { Token } from './token.js';

export interface Argument {
  /** The strings that `.` joins into this argument, or `undefined` if it holds anything else. */
  pieces: Token[] | undefined;
  /** Whether `=>` follows it. */
  isName: boolean;
  /** Whether a string may be its value or a part of that, as in `$ok ? "a" : $b` or `"a" . $b`. */
  hasText: boolean;
}

export interface Call {
  marker: Token;
  /** Without its package. */
  name: string;
  shapes: readonly Keyword[];
  domain: string | undefined;
  args: Argument[];
}

interface Frame {
  /** Absent for a bracket that belongs to no marker. */
  call: Call | undefined;
  /** Without parentheses, a `list` runs to the end of the expression and a `unary` to one term. */
  extent: 'brackets' | 'list' | 'unary';
  argument: Argument | undefined;
  wantsPiece: boolean;
  /** The argument's last token. */
  last: Token | undefined;
  /** Each `?` that still waits for its `:`. */
  ternaries: number;
}

const HASH_LOOK_UP = /\$(\w+)\s*(->\s*)?\{/y;
const UNARY_MARKERS = /^(?:__|N__w?)$/;
const ENDS_LIST = /^(?:;|and|or|xor|if|unless|while|until|for|foreach)$/;
const BEFORE_VALUE = /^(?:[?:.]|\|\||\/\/)$/;
const ENDS_UNARY = /^(?:[,?|&^=!<>]|=>|&&|\/\/|\.\.|<=>|lt|gt|le|ge|eq|ne|cmp)$/;

/** The keyword for a look-up in a hash: `%name` for `$name{…}`, and `$name` for `$name->{…}`. */
export function hashKeywordAt(source: string, offset: number): string | undefined {
  HASH_LOOK_UP.lastIndex = offset;
  const [, name, arrow] = HASH_LOOK_UP.exec(source) ?? [];
  return name && `${arrow ? '$' : '%'}${name}`;
}

/**
 * Finds the calls of markers in a stream of tokens, in one pass however deeply they nest. The other
 * languages' `CallMatcher` needs parentheses, which Perl's calls often lack.
 */
export class CallFinder {
  readonly #source: string;
  readonly #keywords: KeywordTable;
  readonly #onCall: (call: Call) => void;
  readonly #frames: Frame[] = [];
  /** The marker just seen: the next token shows how it takes its arguments. */
  #pending: Call | undefined;

  constructor(source: string, keywords: KeywordTable, onCall: (call: Call) => void) {
    this.#source = source;
    this.#keywords = keywords;
    this.#onCall = onCall;
  }

  feed(token: Token, domain: string | undefined): void {
    const pending = this.#pending;
    if (pending) {
      const isHash = pending.marker.kind === 'variable';
      if (isHash && token.text === '->') return;
      this.#pending = undefined;
      if (token.text === (isHash ? '{' : '(')) {
        this.#open(pending, 'brackets');
        return;
      }
      if (pending.marker.kind === 'word') this.#open(pending, isUnary(pending) ? 'unary' : 'list');
    }
    if (this.#frames.length > 0) this.#advance(token);
    const name = this.#nameOf(token);
    const shapes = name && this.#keywords.get(name);
    if (shapes) this.#pending = { marker: token, name, shapes, domain, args: [] };
  }

  #nameOf({ kind, text, start }: Token): string | undefined {
    if (kind === 'variable') return hashKeywordAt(this.#source, start);
    if (kind !== 'word' && kind !== 'method') return undefined;
    const isQualified = text.includes(':') && !this.#keywords.has(text);
    return isQualified ? text.slice(text.lastIndexOf(':') + 1) : text;
  }

  #open(call: Call | undefined, extent: Frame['extent']): void {
    this.#frames.push({
      call,
      extent,
      argument: undefined,
      wantsPiece: true,
      last: undefined,
      ternaries: 0,
    });
  }

  #close(): void {
    const frame = this.#frames.pop();
    if (!frame) return;
    endArgument(frame, false);
    if (frame.call) this.#onCall(frame.call);
  }

  #advance(token: Token): void {
    let frame = this.#frames.at(-1);
    while (frame && ends(token, frame)) {
      this.#close();
      frame = this.#frames.at(-1);
    }
    if (!frame) return;
    if (token.kind === 'close') this.#close();
    else if (token.text === ',' || token.text === '=>') endArgument(frame, token.text === '=>');
    else if (frame.call) extendArgument(frame, frame.call, token);
    if (token.kind === 'open') this.#open(undefined, 'brackets');
  }
}

function isUnary({ name, shapes }: Call): boolean {
  const takesOne = (shape: Keyword): boolean =>
    shape.msgid === 0 && shape.msgidPlural === undefined;
  return UNARY_MARKERS.test(name) && shapes.every(takesOne);
}

/** Whether a token stands after a call without parentheses, rather than in it. */
function ends({ kind, text }: Token, { extent, ternaries }: Frame): boolean {
  if (extent === 'brackets') return false;
  if (kind === 'close' || kind === 'end') return true;
  if (kind !== 'operator' && kind !== 'word') return false;
  if (text === ':') return ternaries === 0;
  return ENDS_LIST.test(text) || (extent === 'unary' && ENDS_UNARY.test(text));
}

function extendArgument(frame: Frame, call: Call, token: Token): void {
  if (token.text === '?') frame.ternaries++;
  else if (token.text === ':') frame.ternaries--;
  if (!frame.argument) {
    frame.argument = { pieces: [], isName: false, hasText: false };
    call.args.push(frame.argument);
  }
  const isPiece = token.kind === 'string' || token.kind === 'key';
  if (frame.wantsPiece ? !isPiece : token.text !== '.') frame.argument.pieces = undefined;
  else if (isPiece) frame.argument.pieces?.push(token);
  frame.wantsPiece = !frame.wantsPiece;
  const { last } = frame;
  if (token.kind === 'string' && (!last || BEFORE_VALUE.test(last.text)))
    frame.argument.hasText = true;
  frame.last = token;
}

function endArgument(frame: Frame, isName: boolean): void {
  if (frame.argument) {
    frame.argument.isName = isName;
    if (frame.wantsPiece) frame.argument.pieces = undefined;
  }
  frame.argument = undefined;
  frame.last = undefined;
  frame.wantsPiece = true;
}
