import { resolve, sep } from 'node:path';
import {
  type ProcessOptions,
  type ScannedFile,
  SourceCollection,
  scanFile,
} from '@lexipo/extract/node';
import type { ContextRules } from '@lexipo/translator';
import { type Diagnostic, fail, isError, LexipoError, quoted } from '@lexipo/utils';
import type { Cache } from '../cache/cache.js';
import { Compilers } from '../cache/installed.js';
import { didYouMean } from '../config/validate.js';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import { stampOf, statOf } from '../paths.js';
import type { Project } from '../project.js';
import { cleanupOptionsOf, notCheckedOutNotice } from './missing-files.js';
import { passedOverNotices } from './passed-over.js';
import { scanSettingsOf, UNNAMED } from './settings.js';
import { type SourceFile, SourceSet } from './source-set.js';
import { FileTree } from './tree.js';

/** What the sources of one domain hold. */
export interface DomainScan {
  sources: SourceCollection;
  /** The `.pot` files among the sources, from the working directory. They are not read yet. */
  templates: string[];
  /** The absolute path of the folder at which references start. */
  referenceRoot: string;
  contextRules: ContextRules | undefined;
  /** False if a file could not be scanned, so that nobody knows which messages it has. */
  isComplete: boolean;
}

/** A failed scan may have a cause outside the file, such as a missing compiler or a lack of memory. */
const hasSucceeded = ({ isIncomplete, diagnostics }: ScannedFile): boolean =>
  !isIncomplete && !diagnostics.some(isError);

/** Scans the sources of a project's domains during one run. */
export class ProjectScanner {
  tree: FileTree;
  /** How many files were read, and not taken from the cache. */
  scannedCount = 0;
  readonly #project: Project;
  readonly #log: Log;
  readonly #cache: Cache | undefined;
  readonly #compilers = new Compilers();
  /** This run's scans by their options, and then by file, for domains that share sources. */
  readonly #scans = new Map<string, Map<string, ScannedFile>>();
  readonly #reported = new Set<string>();
  /** The stamp of each source when this run looked at it, by its path from the working directory. */
  readonly #stamps = new Map<string, string>();

  constructor(project: Project, log: Log, cache?: Cache) {
    this.tree = new FileTree(project.root);
    this.#project = project;
    this.#log = log;
    this.#cache = cache;
  }

  /** Throws for a fault in the domain's settings, and reports those in its files. */
  scan(domain: ProjectDomain, { unmarked }: Pick<ProcessOptions, 'unmarked'> = {}): DomainScan {
    const project = this.#project;
    const set = new SourceSet(project, domain, this.tree);
    const faults = set.faults();
    if (faults.length > 0) throw new LexipoError(faults);
    const { contextRules, options } = scanSettingsOf(project, domain);
    const referenceRoot = resolve(project.root, domain.settings.referenceRoot ?? '.');
    const sources = new SourceCollection({
      contextRules: new Map([[domain.name, contextRules]]),
      relativeTo: referenceRoot,
    });
    const scanners = new Map<SourceFile['group'], (file: SourceFile) => ScannedFile>();
    const scanOne = (file: SourceFile): ScannedFile => {
      const { pattern, keepBlanks, charset: sourceCharset } = file.group;
      const scanner =
        scanners.get(file.group) ??
        this.#scannerFor({
          ...options,
          unmarked,
          relativeTo: referenceRoot,
          pattern,
          keepBlanks,
          sourceCharset,
        });
      scanners.set(file.group, scanner);
      return scanner(file);
    };
    const { files, templates, others } = set.list();
    const absent = set.notCheckedOut();
    this.#reportOnce(this.tree.notices(), domain);
    this.#reportOnce(notCheckedOutNotice(project, absent), domain);
    this.#reportPassedOver(domain, others);
    let isComplete = absent.files.length + absent.submodules.length === 0;
    for (const [index, file] of files.entries()) {
      this.#log.progress('scanning', index, files.length);
      const scanned = this.#narrow(scanOne(file), domain, file.path, options.omittedDomain);
      const { diagnostics } = sources.add(scanned);
      if (scanned.isIncomplete || diagnostics.some(isError)) isComplete = false;
      this.#reportOnce(diagnostics, domain);
    }
    sources.cleanup(cleanupOptionsOf(project, referenceRoot, set, this.tree, files));
    const paths = templates.map((path) => project.path(path));
    return { sources, templates: paths, referenceRoot, contextRules, isComplete };
  }

  /**
   * Throws `file-changed` if a source has changed or come since the scan. After a `git switch`, the
   * old branch's messages must not reach the new branch's catalogs.
   */
  checkSourcesUnchanged(): void {
    const [edited] = [...this.#stamps].find(([path, stamp]) => stampOf(path) !== stamp) ?? [];
    const changed = edited ?? this.tree.changedFolder();
    if (changed !== undefined) this.#giveUp(changed);
  }

  #giveUp(changed: string): never {
    // The next try must list and look at the files anew.
    this.#stamps.clear();
    this.#scans.clear();
    this.tree = new FileTree(this.#project.root);
    const message = 'nothing was written, because this source changed during the run; try again';
    fail('file-changed', message, { file: this.#project.path(resolve(changed)) });
  }

  #scannerFor(options: ProcessOptions): (file: SourceFile) => ScannedFile {
    const name = `scans with ${JSON.stringify(options)}`;
    const scans = this.#scans.get(name) ?? new Map<string, ScannedFile>();
    this.#scans.set(name, scans);
    const results = this.#cache?.results<ScannedFile>(name, 'sources');
    const isAtRoot = this.#project.path('.') === '.';
    return ({ path: fromRoot, kind }) => {
      const shared = scans.get(fromRoot);
      if (shared?.kind === kind) return shared;
      // Thousands of calls of `path.relative` take longer than all else in a run that finds no change.
      const path = isAtRoot && sep === '/' ? fromRoot : this.#project.path(fromRoot);
      const stamp = stampOf(path);
      if (!this.#stamps.has(path)) this.#stamps.set(path, stamp);
      const scan = (): ScannedFile => this.#scanFile(path, stamp, { ...options, kind });
      const key = results ? kind + this.#compilers.keyFor(kind, path) : '';
      const scanned = results
        ? (results.get(path, key, stamp) ?? results.compute(path, key, scan, hasSucceeded))
        : scan();
      scans.set(fromRoot, scanned);
      return scanned;
    };
  }

  #scanFile(path: string, stamp: string, options: ProcessOptions): ScannedFile {
    const scanned = scanFile(path, options);
    // A file that is gone since it was listed, or was read in the middle of a save, has no fault.
    const hasFault = scanned.diagnostics.some(isError);
    if (hasFault && (!statOf(path) || stampOf(path) !== stamp)) this.#giveUp(path);
    this.scannedCount++;
    return scanned;
  }

  /** A file's messages for one domain: those that name it, and those that name none. */
  #narrow(
    scanned: ScannedFile,
    { name }: ProjectDomain,
    path: string,
    platformDomain: string | undefined,
  ): ScannedFile {
    const messages: ScannedFile['messages'] = [];
    const diagnostics = [...scanned.diagnostics];
    for (const message of scanned.messages) {
      const { domain = UNNAMED, line } = message;
      if (domain === UNNAMED || domain === name) messages.push({ ...message, domain: name });
      else if (domain !== platformDomain && !this.#isScanned(domain) && this.#isNew(domain)) {
        diagnostics.push(this.#unknownDomain(domain, this.#project.path(path), line));
      }
    }
    return { ...scanned, messages, diagnostics, domains: [name] };
  }

  #isScanned(domain: string): boolean {
    return this.#project.domains.some(({ name, settings }) => name === domain && settings.sources);
  }

  #unknownDomain(domain: string, file: string, line: number): Diagnostic {
    const names = this.#project.domains.map(({ name }) => name).filter((name) => name !== domain);
    const message = `the messages of the domain ${quoted(domain)} are left out, because the configuration has no such domain with sources${didYouMean(domain, names)}`;
    return { code: 'project-unknown-domain', severity: 'warning', message, file, line };
  }

  /** Each kind of notice is given once in a run, for the first domain that has it. */
  #reportPassedOver(domain: ProjectDomain, others: readonly string[]): void {
    const notices = passedOverNotices(this.#project, domain, others, this.tree);
    for (const [kind, notice] of Object.entries(notices)) {
      if (notice && this.#isNew(`passed over: ${kind}`)) this.#log.report([notice], domain);
    }
  }

  /** Domains that share a file would each repeat its faults. */
  #reportOnce(diagnostics: readonly Diagnostic[], domain: ProjectDomain): void {
    const fresh = diagnostics.filter((diagnostic) => this.#isNew(JSON.stringify(diagnostic)));
    this.#log.report(fresh, domain);
  }

  /** True only the first time that it is asked about a key. */
  #isNew(key: string): boolean {
    if (this.#reported.has(key)) return false;
    this.#reported.add(key);
    return true;
  }
}
