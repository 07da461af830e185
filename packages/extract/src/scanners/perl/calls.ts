import type { Keyword, KeywordTable } from '../keywords.js';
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

const UNARY_MARKERS = /^(?:__|N__w?)$/;
const ENDS_LIST = /^(?:;|and|or|xor|if|unless|while|until|for|foreach)$/;
const BEFORE_VALUE = /^(?:[?:.]|\|\||\/\/)$/;
const ENDS_UNARY = /^(?:[,?|&^=!<>]|=>|&&|\/\/|\.\.|<=>|lt|gt|le|ge|eq|ne|cmp)$/;

/** Finds the calls of markers in a stream of tokens, in one pass however deeply they nest. */
export class CallFinder {
  readonly #keywords: KeywordTable;
  readonly #onCall: (call: Call) => void;
  readonly #frames: Frame[] = [];
  /** The marker just seen: the next token shows how it takes its arguments. */
  #pending: Call | undefined;

  constructor(keywords: KeywordTable, onCall: (call: Call) => void) {
    this.#keywords = keywords;
    this.#onCall = onCall;
  }

  feed(token: Token, domain: string | undefined): void {
    const pending = this.#pending;
    if (pending) {
      this.#pending = undefined;
      if (token.text === '(') {
        this.#open(pending, 'brackets');
        return;
      }
      if (pending.marker.kind === 'word') this.#open(pending, isUnary(pending) ? 'unary' : 'list');
    }
    if (this.#frames.length > 0) this.#advance(token);
    if (token.kind !== 'word' && token.kind !== 'method') return;

    const { text } = token;
    const isQualified = text.includes(':') && !this.#keywords.has(text);
    const name = isQualified ? text.slice(text.lastIndexOf(':') + 1) : text;
    const shapes = this.#keywords.get(name);
    if (shapes) this.#pending = { marker: token, name, shapes, domain, args: [] };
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
    const frame = this.#frames.pop()!;
    endArgument(frame, false);
    if (frame.call) this.#onCall(frame.call);
  }

  #advance(token: Token): void {
    const frames = this.#frames;
    while (frames.length > 0 && ends(token, frames.at(-1)!)) this.#close();
    const frame = frames.at(-1);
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
