import { fail, type Location, quoted } from '@lexipo/utils';
import type { Entry } from './entry.js';
import { ORIGIN, type Span } from './origin.js';

export interface TextOrigin extends Span {
  owner?: Entry;
}

/** A line `$include "f"`, `# $include "f"` or `#.$include "f"`. */
export class IncludeDirective {
  readonly path: string;
  /** @internal */
  [ORIGIN]: TextOrigin | undefined;

  /** Throws the `LexipoError` `include-bad-path` for a path that a directive cannot hold. */
  constructor(path: string) {
    if (!/^[^"\r\n]+$/.test(path)) {
      fail('include-bad-path', `${quoted(path)} is empty, or holds a quote or a line break`);
    }
    this.path = path;
  }

  get location(): Location {
    return locate(this[ORIGIN]);
  }
}

/** Text that is no entry, and is written back as it is. */
export class RawText {
  readonly text: string;
  /** Comments that no entry follows, text that is not PO, or a `domain "x"` line. */
  readonly kind: 'comment' | 'broken' | 'domain';
  /** @internal */
  [ORIGIN]: TextOrigin | undefined;

  constructor(text: string, kind: RawText['kind']) {
    this.text = text;
    this.kind = kind;
  }

  /** The entry that these comments belong to, though an `$include` line stands between. */
  get owner(): Entry | undefined {
    return this[ORIGIN]?.owner;
  }

  get location(): Location {
    return locate(this[ORIGIN]);
  }
}

function locate(origin: TextOrigin | undefined): Location {
  return origin?.source.locate(origin.start) ?? {};
}

/** One part of a PO file. */
export type Item = Entry | IncludeDirective | RawText;
