import { mkdirSync } from 'node:fs';
import type { Statistics } from '@lexipo/core';
import type { EditableTable } from '@lexipo/lexicon';
import { LexiconIndex } from '@lexipo/lexicon/node';
import {
  type Diagnostic,
  type DiagnosticHandler,
  fail,
  isError,
  LexipoError,
  readSettings,
} from '@lexipo/utils';
import { redoIfChanged } from '@lexipo/utils/node';
import type { FoundMessage } from '../scanners/scanner.js';
import { SourceUpdater, warnOfNoMessages } from '../update/source-updater.js';
import type { LocationStyle } from '../update/uses.js';
import {
  type CleanupOptions,
  SourceCollection,
  type SourceCollectionOptions,
} from './collection.js';
import {
  type DomainFile,
  loadFile,
  mapOrFail,
  poFilesOf,
  requireDomain,
  warnOfLeftOut,
} from './domain-files.js';
import {
  LEXICON_NAMES,
  namesIn,
  PROCESS_NAMES,
  readCleanupOptions,
  readProcessOptions,
} from './extractor-settings.js';
import type { IncludeSettings } from './includes.js';
import { LANGUAGES } from './languages.js';
import { languageToScan, type ProcessOptions, referenceTo, scanFile } from './scan-file.js';
import {
  currentBytes,
  type DomainJob,
  type OpenFile,
  type OutputOptions,
  type PoFile,
  sameBytes,
  updateFiles,
} from './update-files.js';

/** One PO file after an update. */
export interface FileReport extends Statistics {
  domain: string;
  path: string;
  /** Absent for a template. */
  locale: string | undefined;
  /** How many entries are new, or active again. */
  added: number;
  /** How many entries became obsolete or, being empty, were removed. */
  vanished: number;
  /** Whether its bytes differ from those that were on disk. */
  changed: boolean;
}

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
  constructor(given: ExtractorOptions) {
    const names = namesIn<ExtractorOptions>({ ...LEXICON_NAMES, ...PROCESS_NAMES });
    const options = readSettings(given, names, given.onDiagnostic);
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

  /** The domain of messages that name none, if one was given. */
  get domain(): string | undefined {
    return this.#options.domain;
  }

  /** The pattern that templates are scanned with, if one was given. */
  get pattern(): ExtractorOptions['pattern'] {
    return this.#options.pattern;
  }

  /** The lexicon's files as they are now. */
  get index(): LexiconIndex {
    return new LexiconIndex(this.#options.lexicon);
  }

  /**
   * Scans a source, and returns the number of its messages. A file with an error keeps its old
   * references; the error is thrown unless there is an `onDiagnostic`. `charset` is Log::Report's
   * name for `sourceCharset`.
   */
  process(filename: string, given: ProcessOptions & { charset?: string } = {}): number {
    const options = readProcessOptions(given, this.#options.onDiagnostic);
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
    this.#seen.cleanup(readCleanupOptions(options, this.#options.onDiagnostic));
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
    return this.#update(this.#namesOf(domains), true);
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
    const groups = this.#namesOf(domain === undefined ? this.domains() : [domain]);
    const reports = redoIfChanged(() => this.#update(groups, false));
    for (const name of groups.flat()) {
      this.#seen.forget(name);
      this.#held.delete(name);
    }
    return reports;
  }

  #warnOfAll(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.#warn(diagnostic);
  }

  #hold(domain: string): DomainFile[] {
    requireDomain(domain);
    const files =
      this.#held.get(domain) ??
      mapOrFail(poFilesOf(this.index, [domain]), (at) =>
        loadFile(at, domain, this.#options.charset),
      );
    this.#seen.name(domain);
    this.#held.set(domain, files);
    return files;
  }

  /** Domains that differ in letter case may find the same files, and are then updated as one. */
  #namesOf(domains: readonly string[]): [string, ...string[]][] {
    const { index } = this;
    const known = this.domains().map((name) => ({ name, spelling: index.spellingOf(name) }));
    return [...new Set(domains.map((domain) => index.spellingOf(domain)))].flatMap((spelling) => {
      const [first, ...others] = known.filter((one) => one.spelling === spelling);
      return first ? [[first.name, ...others.map(({ name }) => name)]] : [];
    });
  }

  #jobFor(names: [string, ...string[]], index: LexiconIndex): DomainJob {
    const options = this.#options;
    const domain = names.find((name) => this.#held.has(name)) ?? names[0];
    const held = this.#held.get(domain);
    const messages = names.flatMap((name) => this.#seen.messagesOf(name) ?? []);
    // Sources that only name another project's domain must not retire that domain's messages.
    const scope = this.#seen.scope(messages.length > 0 || names.some((n) => n === options.domain));
    const contextRules = names.map((name) => options.contextRules?.get(name)).find(Boolean);
    const languages = [...(options.languages ?? []), ...LANGUAGES];
    const open = (place: PoFile): OpenFile => {
      const file = held?.find(({ path }) => path === place.path);
      if (!file) return loadFile(place, domain, options.charset);
      if (sameBytes(file.original, currentBytes(file.path))) return file;
      const message = 'this file has changed since it was read';
      return fail('extract-file-changed', message, { file: file.path });
    };
    return {
      domain,
      // A domain without messages gets no new template.
      places: held ?? poFilesOf(index, names, messages.length > 0),
      open,
      isInMemory: held !== undefined,
      start: () => new SourceUpdater(messages, { ...options, contextRules, scope, languages }),
      options,
    };
  }

  #update(groups: readonly [string, ...string[]][], dryRun: boolean): FileReport[] {
    const { index } = this;
    const jobs = groups.map((names) => this.#jobFor(names, index));
    const leftOut = warnOfLeftOut(index, jobs);
    // Lock files go beside the PO files, so the directory must exist first.
    if (!dryRun && jobs.some(({ places }) => places.length > 0)) makeLexicon(this.#options.lexicon);
    const reports: FileReport[] = [];
    const diagnostics = updateFiles(jobs, {
      dryRun,
      onFile({ domain }, { path, locale, catalog, changes, changed }) {
        if (!changes) return;
        const counts = { added: changes.added.length, vanished: changes.retired.length };
        reports.push({ domain, path, locale, ...catalog.statistics(), ...counts, changed });
      },
    });
    this.#warnOfAll(leftOut);
    if (diagnostics.some(isError)) throw new LexipoError(diagnostics.filter(isError));
    this.#warnOfAll(diagnostics);
    const hasWarned = diagnostics.some(({ code }) => code === 'update-no-messages');
    if (this.#seen.foundNothing && !hasWarned) this.#warnOfAll(warnOfNoMessages());
    return reports;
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
