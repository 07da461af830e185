import { mkdirSync } from 'node:fs';
import type { EditableTable } from '@lexipo/lexicon';
import { LexiconIndex } from '@lexipo/lexicon/node';
import { type Diagnostic, type DiagnosticHandler, fail, isError, LexipoError } from '@lexipo/utils';
import { withFileLocks, writeFilesAtomic } from '@lexipo/utils/node';
import type { FoundMessage } from '../scanners/scanner.js';
import type { LocationStyle } from '../update/uses.js';
import {
  type CleanupOptions,
  SourceCollection,
  type SourceCollectionOptions,
} from './collection.js';
import {
  currentBytes,
  type DomainFile,
  loadFile,
  mapOrFail,
  placesOf,
  requireDomain,
  sameBytes,
  warnOfLeftOut,
} from './domain-files.js';
import type { IncludeSettings } from './includes.js';
import { warnOfNoMessages } from './merge-domain.js';
import { languageToScan, type ProcessOptions, referenceTo, scanFile } from './scan-file.js';
import {
  type DomainJob,
  type FileReport,
  type FileUpdate,
  type OutputOptions,
  updateDomain,
} from './update-domain.js';

/** The settings of an `Extractor`. Those of `ProcessOptions` are the defaults for each file. */
export interface ExtractorOptions
  extends ProcessOptions,
    SourceCollectionOptions,
    IncludeSettings,
    OutputOptions {
  /** The directory of the PO files. */
  lexicon: string;
  /** How references are written; `full` by default. */
  locations?: LocationStyle;
  /** Pre-fills a new entry from the most similar translation, as fuzzy. */
  suggest?: boolean;
  /** Gets all warnings, and the errors in sources. Without it, such an error is thrown. */
  onDiagnostic?: DiagnosticHandler;
}

/** The job of a domain, with each spelling that the sources have for it. */
type NamedJob = DomainJob & { names: readonly string[] };

/**
 * Keeps the PO files of a lexicon in line with source files: `process` each, then `write`. All
 * that its members throw for a user's fault is a `LexipoError`.
 *
 * @example
 * const extractor = new Extractor({ lexicon: 'locale', domain: 'shop' });
 * extractor.process('src/cart.ts');
 * extractor.cleanup();
 * extractor.write();
 */
export class Extractor {
  readonly #options: ExtractorOptions;
  readonly #seen: SourceCollection;
  /** The files whose tables the caller holds, and may have edited. */
  readonly #held = new Map<string, DomainFile[]>();
  readonly #warn: DiagnosticHandler;

  /** Throws if there is no `lexicon`, or if `domain` cannot be a file's name. */
  constructor(options: ExtractorOptions) {
    if (!options.lexicon) fail('extract-bad-lexicon', 'an extractor needs a lexicon directory');
    if (options.domain !== undefined) requireDomain(options.domain);
    this.#options = options;
    this.#seen = new SourceCollection(options);
    this.#warn = options.onDiagnostic ?? (() => {});
  }

  /** The charset of new files. */
  get charset(): string {
    return this.#options.charset ?? 'UTF-8';
  }

  /** The lexicon's files as they are now. */
  get index(): LexiconIndex {
    return new LexiconIndex(this.#options.lexicon);
  }

  /**
   * Scans a source, and returns the number of its messages. A file with an error keeps its old
   * references; the error is thrown unless there is an `onDiagnostic`.
   */
  process(filename: string, options: ProcessOptions = {}): number {
    const scanned = scanFile(filename, { ...this.#options, ...options });
    const { count, diagnostics } = this.#seen.add(scanned);
    if (!this.#options.onDiagnostic && diagnostics.some(isError))
      throw new LexipoError(diagnostics);
    this.#warnOfAll(diagnostics);
    return count;
  }

  /** Registers a message that was found by other means. Throws if it cannot become an entry. */
  store(domain: string, filename: string, found: FoundMessage): void {
    const kind = languageToScan(filename, this.#options).name;
    const file = referenceTo(filename, this.#options.relativeTo);
    const fault = this.#seen.store(domain, { ...found, file, kind });
    if (fault) this.#warn(fault);
  }

  /** Makes `write` also drop the references to files that were not processed. */
  cleanup(options: CleanupOptions = {}): void {
    this.#seen.cleanup(options);
  }

  /** The domains that are waiting to be written, sorted. */
  domains(): string[] {
    return this.#seen.domains();
  }

  /**
   * A domain's tables as they were read, templates first. `write` keeps edits made to them. Throws
   * if one of the files is broken.
   */
  tables(domain: string): EditableTable[] {
    return this.#hold(domain).map(({ table }) => table);
  }

  /** Log::Report's name for {@link Extractor.tables}. */
  pots(domain: string): EditableTable[] {
    return this.tables(domain);
  }

  /** Has `write` update this table too, and save it under its file name. Throws if it has none. */
  addTable(domain: string, table: EditableTable, { locale }: { locale?: string } = {}): void {
    const path = table.filename ?? fail('lexicon-no-filename', 'this table has no file name');
    const others = this.#hold(domain).filter((file) => file.path !== path);
    const file = { path, table, catalog: table.catalog, original: currentBytes(path) };
    this.#held.set(domain, [...others, { ...file, locale: locale ?? table.header.language }]);
  }

  /** Log::Report's name for {@link Extractor.addTable}. */
  addPot(domain: string, table: EditableTable, options: { locale?: string } = {}): void {
    this.addTable(domain, table, options);
  }

  /** What `write` would report, without writing. Throws if a PO file is broken. */
  preview(domains: readonly string[] = this.domains()): FileReport[] {
    return this.#update(this.#jobs(domains)).map(({ report }) => report);
  }

  /** Log::Report's name for {@link Extractor.preview}. It prints nothing. */
  showStats(domains?: readonly string[]): FileReport[] {
    return this.preview(domains);
  }

  /**
   * Updates the files of one domain, or of all, and forgets it. Throws if a file is broken or cannot
   * be written, and then none changes.
   */
  write(domain?: string): FileReport[] {
    const domains = domain === undefined ? this.domains() : [domain];
    const jobs = this.#jobs(domains);
    const paths = jobs.flatMap(({ files }) => files.map(({ path }) => path));
    // A lock stands beside its file.
    if (paths.length > 0) makeLexicon(this.#options.lexicon);
    return withFileLocks(paths, () => {
      const updates = this.#update(jobs);
      writeFilesAtomic(
        updates.flatMap(({ report, bytes }) => (bytes ? [{ path: report.path, data: bytes }] : [])),
      );
      for (const name of jobs.flatMap(({ names }) => names)) {
        this.#seen.forget(name);
        this.#held.delete(name);
      }
      return updates.map(({ report }) => report);
    });
  }

  #warnOfAll(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.#warn(diagnostic);
  }

  #hold(domain: string): DomainFile[] {
    requireDomain(domain);
    const files =
      this.#held.get(domain) ??
      mapOrFail(placesOf(this.index, [domain]), (at) =>
        loadFile(at, domain, this.#options.charset),
      );
    this.#seen.name(domain);
    this.#held.set(domain, files);
    return files;
  }

  /** Domains that differ in letter case may find the same files, and are then updated as one. */
  #bySpelling(index: LexiconIndex): Map<string, string[]> {
    const groups = new Map<string, string[]>();
    for (const domain of this.domains()) {
      const spelling = index.spellingOf(domain);
      groups.set(spelling, [...(groups.get(spelling) ?? []), domain]);
    }
    return groups;
  }

  #jobs(domains: readonly string[]): NamedJob[] {
    const { index } = this;
    const wholeScope = this.#seen.scope(true);
    const narrowScope = this.#seen.scope(false);
    const groups = this.#bySpelling(index);
    const spellings = new Set(domains.map((domain) => index.spellingOf(domain)));
    const jobs = [...spellings].flatMap((spelling): NamedJob[] => {
      const names = groups.get(spelling);
      if (!names) return [];
      const domain = names.find((name) => this.#held.has(name)) ?? names[0]!;
      const messages = names.flatMap((name) => this.#seen.messagesOf(name) ?? []);
      // A domain without messages gets no new template.
      const files = this.#held.get(domain) ?? placesOf(index, names, messages.length > 0);
      // Naming another project's domain is no reason to clean that out.
      const isOwn = messages.length > 0 || names.some((name) => name === this.#options.domain);
      const contextRules = names.map((name) => this.#options.contextRules?.get(name)).find(Boolean);
      const options = { ...this.#options, contextRules, scope: isOwn ? wholeScope : narrowScope };
      return [{ domain, names, messages, files, options }];
    });
    this.#warnOfAll(warnOfLeftOut(index, jobs));
    return jobs;
  }

  #update(jobs: readonly DomainJob[]): FileUpdate[] {
    const results = mapOrFail(jobs, (job) => {
      for (const { path, original } of this.#held.get(job.domain) ?? []) {
        if (sameBytes(original, currentBytes(path))) continue;
        fail('extract-file-changed', 'this file has changed since it was read', { file: path });
      }
      return updateDomain(job);
    });
    const warnings = results.flatMap((result) => result.warnings);
    const isSaid = warnings.some(({ code }) => code === 'update-no-messages');
    this.#warnOfAll(warnings);
    if (this.#seen.foundNothing && !isSaid) this.#warnOfAll(warnOfNoMessages());
    return results.flatMap(({ updates }) => updates);
  }
}

function makeLexicon(directory: string): void {
  try {
    mkdirSync(directory, { recursive: true });
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code;
    fail('extract-bad-lexicon', `cannot make this directory (${cause})`, { file: directory });
  }
}
