import type { Statistics } from '@lexipo/core';
import type { EditableTable } from '@lexipo/lexicon';
import { LexiconIndex } from '@lexipo/lexicon/node';
import type { ContextRules } from '@lexipo/translator';
import { type Diagnostic, type DiagnosticHandler, fail, isError, LexipoError } from '@lexipo/utils';
import { writeFileAtomic } from '@lexipo/utils/node';
import type { FoundMessage } from '../scanners/scanner.js';
import type { MergeReport } from '../update/merge.js';
import type { LocationStyle } from '../update/uses.js';
import { type CleanupOptions, SourceCollection } from './collection.js';
import {
  currentBytes,
  type DomainFile,
  loadFile,
  mapOrFail,
  type Place,
  placesOf,
  requireDomain,
  sameBytes,
} from './domain-files.js';
import { mergeDomain } from './merge-domain.js';
import { encodeIn, withLocks } from './save.js';
import { languageToScan, type ProcessOptions, scanFile, withBuiltIn } from './scan-file.js';

export interface ExtractorOptions extends ProcessOptions {
  /** The directory of the PO files. */
  lexicon: string;
  /** Converts the PO files to this charset. By default each keeps its own; a new one is UTF-8. */
  charset?: string;
  /** The rules for context tags, by domain. */
  contextRules?: ReadonlyMap<string, ContextRules>;
  locations?: LocationStyle;
  /** Pre-fills a new entry from the most similar translation, as fuzzy. */
  suggest?: boolean;
  /** Gets all warnings, and the errors in sources. Without it, such an error is thrown. */
  onDiagnostic?: DiagnosticHandler;
}

/** One PO file after an update. */
export interface FileReport extends Statistics {
  domain: string;
  path: string;
  /** Absent for a template. */
  locale: string | undefined;
  added: number;
  vanished: number;
  /** Whether its bytes differ from those that were on disk. */
  changed: boolean;
}

/** Keeps the PO files of a lexicon in line with source files: `process` each, then `write`. */
export class Extractor {
  readonly #options: ExtractorOptions;
  readonly #seen: SourceCollection;
  /** The files whose tables the caller holds, and may have edited. */
  readonly #held = new Map<string, DomainFile[]>();
  readonly #warn: DiagnosticHandler;

  constructor(options: ExtractorOptions) {
    if (!options.lexicon) fail('extract-bad-lexicon', 'an extractor needs a lexicon directory');
    if (options.domain !== undefined) requireDomain(options.domain);
    this.#options = options;
    this.#seen = new SourceCollection(options);
    this.#warn = options.onDiagnostic ?? (() => {});
  }

  get charset(): string {
    return this.#options.charset ?? 'UTF-8';
  }

  /** The lexicon's files as they are now. */
  get index(): LexiconIndex {
    return new LexiconIndex(this.#options.lexicon);
  }

  /** Returns the number of messages found. A file with an error keeps its old references. */
  process(filename: string, options: ProcessOptions = {}): number {
    const { count, diagnostics } = this.#seen.add(
      scanFile(filename, { ...this.#options, ...options }),
    );
    this.#report(diagnostics);
    return count;
  }

  /** Registers a message that was found by other means. Throws if it cannot become an entry. */
  store(domain: string, filename: string, found: FoundMessage): void {
    const kind = languageToScan(filename, this.#options).name;
    const fault = this.#seen.store(domain, { ...found, file: filename, kind });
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

  /** A domain's tables as they were read, templates first. `write` keeps edits made to them. */
  pots(domain: string): EditableTable[] {
    return this.#hold(domain).map(({ table }) => table);
  }

  /** Has `write` update this table too, and save it under its own file name. */
  addPot(domain: string, table: EditableTable, { locale }: { locale?: string } = {}): void {
    const path = table.filename ?? fail('lexicon-no-filename', 'this table has no file name');
    const others = this.#hold(domain).filter((file) => file.path !== path);
    const file = { path, table, catalog: table.catalog, original: currentBytes(path) };
    this.#held.set(domain, [...others, { ...file, locale: locale ?? table.header.language }]);
  }

  /** What `write` would report, without writing. */
  showStats(domains: readonly string[] = this.domains()): FileReport[] {
    return this.#update(this.#places(domains)).map(({ report }) => report);
  }

  /** Updates the files of one domain, or of all, and forgets it. If one is broken, none changes. */
  write(domain?: string): FileReport[] {
    const places = this.#places(domain === undefined ? this.domains() : [domain]);
    const paths = [...places.values()].flat().map(({ path }) => path);
    return withLocks(this.#options.lexicon, paths, () => {
      const updates = this.#update(places);
      for (const { report, bytes } of updates) {
        if (report.changed) writeFileAtomic(report.path, bytes);
      }
      for (const name of domain === undefined ? this.domains() : [domain]) {
        this.#seen.forget(name);
        this.#held.delete(name);
      }
      return updates.map(({ report }) => report);
    });
  }

  #report(diagnostics: readonly Diagnostic[]): void {
    if (!this.#options.onDiagnostic && diagnostics.some(isError)) {
      throw new LexipoError(diagnostics);
    }
    for (const diagnostic of diagnostics) this.#warn(diagnostic);
  }

  #hold(domain: string): DomainFile[] {
    requireDomain(domain);
    const files = this.#load(domain, placesOf(this.#options.lexicon, domain));
    this.#seen.name(domain);
    this.#held.set(domain, files);
    return files;
  }

  #load(domain: string, places: readonly Place[]): DomainFile[] {
    const { charset } = this.#options;
    return this.#held.get(domain) ?? mapOrFail(places, (one) => loadFile(one, domain, charset));
  }

  /** A domain without messages gets no new template. */
  #places(domains: readonly string[]): Map<string, readonly Place[]> {
    const places = new Map<string, readonly Place[]>();
    for (const domain of domains) {
      const messages = this.#seen.messagesOf(domain);
      if (!messages) continue;
      const all = placesOf(this.#options.lexicon, domain, messages.length > 0);
      places.set(domain, this.#held.get(domain) ?? all);
    }
    return places;
  }

  #update(places: Map<string, readonly Place[]>): { report: FileReport; bytes: Uint8Array }[] {
    return mapOrFail([...places], ([domain, domainPlaces]) =>
      mapOrFail([...this.#merge(domain, domainPlaces)], ([file, { added, vanished }]) => {
        const { path, locale, table, original } = file;
        const bytes = encodeIn(file, this.#options.charset, this.#warn);
        const changes = { added: added.length, vanished: vanished.length };
        const changed = !sameBytes(bytes, original);
        const report = { domain, path, locale, ...table.catalog.statistics(), ...changes, changed };
        return { report, bytes };
      }),
    ).flat();
  }

  #merge(domain: string, places: readonly Place[]): Map<DomainFile, MergeReport> {
    for (const { path, original } of this.#held.get(domain) ?? []) {
      if (sameBytes(original, currentBytes(path))) continue;
      fail('extract-file-changed', 'this file has changed since it was read', { file: path });
    }
    const { contextRules, locations, suggest, commentTags } = this.#options;
    const messages = this.#seen.messagesOf(domain)!;
    // Naming another project's domain is no reason to clean that out.
    const scope = this.#seen.scope(messages.length > 0 || domain === this.#options.domain);
    const rules = contextRules?.get(domain);
    const options = {
      contextRules: rules,
      scope,
      locations,
      suggest,
      commentTags,
      languages: withBuiltIn(this.#options.languages),
      onDiagnostic: this.#warn,
    };
    return mergeDomain(this.#load(domain, places), messages, options);
  }
}
