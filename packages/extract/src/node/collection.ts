import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { FileNames } from '@lexipo/lexicon';
import { fileSetOf } from '@lexipo/lexicon/internal';
import type { ContextRules } from '@lexipo/translator';
import { type Diagnostic, isError, LexipoError } from '@lexipo/utils';
import type { Language } from '../languages/language.js';
import { checkMessage } from '../update/expand.js';
import { type LanguageName, type PlacedMessage, placeMessage } from '../update/source-message.js';
import { canonicalPath, type Scope } from '../update/uses.js';
import { checkDomain } from './domain-files.js';
import { detectLanguage } from './language-of-file.js';
import type { ScannedFile } from './scan-file.js';

type FileTest = (file: string) => boolean;

/** Caches a test's answers, because every catalog has references to the same files. */
function remembered(test: FileTest): FileTest {
  const answers = new Map<string, boolean>();
  return (file) => {
    const answer = answers.get(file) ?? test(file);
    answers.set(file, answer);
    return answer;
  };
}

/** Which references are dropped although their files were not scanned, such as deleted files. */
export interface CleanupOptions {
  /**
   * Files whose references stay although they were not processed, as references spell them: a list,
   * or the keys of an object.
   */
  keep?: FileNames;
  /**
   * Whether references to a file may be dropped. By default, if it is of a kind that was scanned.
   */
  covers?: (file: string) => boolean;
  /** Kinds of source whose references may be dropped even if no such file was scanned. */
  kinds?: Iterable<LanguageName>;
  /** Whether a file that a reference names exists. By default the disk decides. */
  hasFile?: (file: string) => boolean;
}

/** The options of a {@link SourceCollection}. */
export interface SourceCollectionOptions {
  /** The rules for context tags, by domain. */
  contextRules?: ReadonlyMap<string, ContextRules>;
  /** Languages of your own, beside the built-in ones. */
  languages?: readonly Language[];
  /** The directory that references start at; the working directory by default. */
  relativeTo?: string;
}

/**
 * The messages of scanned files by domain, and hence which references a merge may drop.
 *
 * @example
 * const sources = new SourceCollection();
 * sources.add(scanFile('src/cart.ts', { domain: 'shop' }));
 * mergeDomain([{ catalog }], sources.messagesOf('shop') ?? [], { scope: sources.scope() });
 */
export class SourceCollection {
  readonly #options: SourceCollectionOptions;
  /** A domain that is only named, in a source without its messages, has an empty list. */
  readonly #messages = new Map<string, PlacedMessage[]>();
  readonly #kinds = new Set<LanguageName>();
  readonly #scanned = new Set<string>();
  /** Files whose scan failed or skipped messages. Their old references stay. */
  readonly #unknown = new Set<string>();
  #hasMessages = false;
  #cleanup: { keep: Set<string>; covers: FileTest; hasFile: FileTest } | undefined;

  constructor(options: SourceCollectionOptions = {}) {
    this.#options = options;
  }

  /**
   * Takes the messages of a file, unless its scan failed: then it keeps its old references. Returns
   * how many it took, and the file's diagnostics with those about its messages. It does not change
   * its argument, which may so be cached.
   */
  add(scanned: ScannedFile): { count: number; diagnostics: Diagnostic[] } {
    const { file, kind, messages, domains = [] } = scanned;
    const diagnostics = [...scanned.diagnostics];
    const usable: { domain: string; message: PlacedMessage }[] = [];
    for (const found of messages) {
      if (found.domain === undefined) continue;
      const message = placeMessage(found, file, kind);
      const fault = this.#check(found.domain, message);
      if (fault) diagnostics.push(fault);
      else usable.push({ domain: found.domain, message });
    }
    const isBroken = scanned.isIncomplete || diagnostics.some(isError);
    const withoutDomain = messages.find(({ domain }) => domain === undefined);
    if (withoutDomain && !diagnostics.some(({ code }) => code.endsWith('-no-domain'))) {
      const message = 'messages without a domain are skipped';
      diagnostics.push({
        code: 'extract-no-domain',
        severity: 'warning',
        message,
        file,
        line: withoutDomain.line,
      });
    }
    if (isBroken || withoutDomain) this.#unknown.add(canonicalPath(file));
    this.#hasMessages ||= messages.length > 0;
    if (isBroken) return { count: 0, diagnostics };

    this.#markScanned(file, kind);
    for (const domain of domains) if (!checkDomain(domain)) this.name(domain);
    for (const { domain, message } of usable) this.name(domain).push(message);
    return { count: usable.length, diagnostics };
  }

  /** @internal Takes one message. Throws its error, or returns its warning. */
  store(domain: string, message: PlacedMessage): Diagnostic | undefined {
    const fault = this.#check(domain, message);
    if (fault && isError(fault)) throw new LexipoError([fault]);
    this.#markScanned(message.file, message.kind);
    if (!fault) this.name(domain).push(message);
    this.#hasMessages = true;
    return fault;
  }

  /** @internal Makes a domain known, and returns the list of its messages. */
  name(domain: string): PlacedMessage[] {
    const messages = this.#messages.get(domain) ?? [];
    this.#messages.set(domain, messages);
    return messages;
  }

  /** @internal Whether files were scanned, all without an error, and none has a message. */
  get foundNothing(): boolean {
    return this.#scanned.size > 0 && this.#unknown.size === 0 && !this.#hasMessages;
  }

  /** @internal */
  forget(domain: string): void {
    this.#messages.delete(domain);
  }

  /** The domains that the files name, sorted. */
  domains(): string[] {
    return [...this.#messages.keys()].sort();
  }

  /** A domain's messages in the order in which they came; undefined if no file names it. */
  messagesOf(domain: string): readonly PlacedMessage[] | undefined {
    return this.#messages.get(domain);
  }

  /** Widens the scope to files that were not scanned, such as deleted ones. */
  cleanup({ keep = [], covers, kinds = [], hasFile }: CleanupOptions = {}): void {
    for (const kind of kinds) this.#kinds.add(kind);
    const { relativeTo = '.', languages } = this.#options;
    const isOfKind: FileTest = (file) =>
      this.#kinds.has(detectLanguage(resolve(relativeTo, file), languages) ?? '');
    this.#cleanup = {
      keep: new Set(Array.from(fileSetOf(keep), canonicalPath)),
      covers: covers ?? isOfKind,
      hasFile: hasFile ?? ((file) => existsSync(resolve(relativeTo, file))),
    };
  }

  /** Whether the messages of every source are known: no scan failed, and no file is to be kept. */
  get isComplete(): boolean {
    return this.#unknown.size === 0 && !this.#cleanup?.keep.size;
  }

  /**
   * Which references an update may replace. `isWhole: false` ignores `cleanup`, for a domain that
   * these sources only mention. `alsoCovers` widens `cleanup` to more files.
   */
  scope(isWhole: boolean = true, alsoCovers?: (file: string) => boolean): Scope {
    const cleanup = isWhole ? this.#cleanup : undefined;
    const coversFile = remembered((file) => {
      if (this.#unknown.has(file)) return false;
      if (this.#scanned.has(file)) return true;
      if (!cleanup || cleanup.keep.has(file)) return false;
      return cleanup.covers(file) || (alsoCovers?.(file) ?? false);
    });
    if (!cleanup) return { coversFile, kinds: [] };
    const hasFile = remembered((file) => cleanup.keep.has(file) || cleanup.hasFile(file));
    return { coversFile, hasFile, kinds: this.isComplete ? [...this.#kinds] : [] };
  }

  #markScanned(file: string, kind: LanguageName): void {
    this.#scanned.add(canonicalPath(file));
    this.#kinds.add(kind);
  }

  #check(domain: string, message: PlacedMessage): Diagnostic | undefined {
    const fault = checkDomain(domain);
    if (fault) return { ...fault, file: message.file, line: message.line };
    return checkMessage(message, this.#options.contextRules?.get(domain));
  }
}
