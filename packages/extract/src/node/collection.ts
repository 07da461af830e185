import type { SourceKind, SourceMessage } from '../update/source-message.js';
import { canonicalPath, type Scope } from '../update/uses.js';

export interface CleanupOptions {
  /** Files whose references stay although they were not processed. */
  keep?: Iterable<string>;
  /** Which files are this run's business. By default, those of the kinds that it processed. */
  covers?: (file: string) => boolean;
}

/** What a run has seen so far, and hence which references it may drop. */
export class Collection {
  /** A domain that is only named, in a source without its messages, has an empty list. */
  readonly messages = new Map<string, SourceMessage[]>();
  readonly kinds = new Set<SourceKind>();
  readonly #scanned = new Set<string>();
  readonly #unknown = new Set<string>();
  #cleanup: { keep: Set<string>; covers: (file: string) => boolean } | undefined;

  add(domain: string, message?: SourceMessage): void {
    const messages = this.messages.get(domain) ?? [];
    this.messages.set(domain, messages);
    if (message) messages.push(message);
  }

  /** All messages of this file have been added. */
  markScanned(file: string, kind: SourceKind): void {
    this.#scanned.add(canonicalPath(file));
    this.kinds.add(kind);
  }

  /** Nobody knows which messages this file has now, so its references stay. */
  markUnknown(file: string): void {
    this.#unknown.add(canonicalPath(file));
  }

  cleanup(keep: Iterable<string>, covers: (file: string) => boolean): void {
    this.#cleanup = { keep: new Set(Array.from(keep, canonicalPath)), covers };
  }

  /** `isWhole` says that all sources of the domain are believed to be in this run. */
  scope(isWhole: boolean): Scope {
    const cleanup = isWhole ? this.#cleanup : undefined;
    const answers = new Map<string, boolean>();
    const decide = (file: string): boolean => {
      if (this.#unknown.has(file)) return false;
      if (this.#scanned.has(file)) return true;
      return cleanup !== undefined && !cleanup.keep.has(file) && cleanup.covers(file);
    };
    const isComplete = cleanup?.keep.size === 0 && this.#unknown.size === 0;
    return {
      coversFile: (file) => answers.get(file) ?? answers.set(file, decide(file)).get(file)!,
      kinds: isComplete ? [...this.kinds] : [],
    };
  }
}
