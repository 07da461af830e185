import { resolve } from 'node:path';
import {
  type ProcessOptions,
  type ScannedFile,
  SourceCollection,
  scanFile,
} from '@lexipo/extract/node';
import type { ContextRules } from '@lexipo/translator';
import { type Diagnostic, fail, isError, LexipoError, quoted } from '@lexipo/utils';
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

/** The last scan of a file, and the file's stamp at that time. */
interface CachedScan {
  stamp: string;
  scanned: ScannedFile;
}

/** By a domain's options, and then by file. */
export type ScanCache = Map<string, Map<string, CachedScan>>;

/** Scans the sources of a project's domains during one run. */
export class ProjectScanner {
  tree: FileTree;
  /** How many files were read, and not taken from the cache. */
  scannedCount = 0;
  readonly #project: Project;
  readonly #log: Log;
  readonly #cache: ScanCache;
  readonly #reported = new Set<string>();
  /** The stamp of each source when this run looked at it, by absolute path. */
  readonly #stamps = new Map<string, string>();

  constructor(project: Project, log: Log, cache: ScanCache = new Map()) {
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
    const scanOne = this.#scannerFor({ ...options, unmarked, relativeTo: referenceRoot });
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
    this.tree = new FileTree(this.#project.root);
    const message = 'nothing was written, because this source changed during the run; try again';
    fail('file-changed', message, { file: this.#project.path(changed) });
  }

  #scannerFor(shared: ProcessOptions): (file: SourceFile) => ScannedFile {
    const project = this.#project;
    const sharedKey = JSON.stringify(shared);
    const cache = this.#cache.get(sharedKey) ?? new Map<string, CachedScan>();
    this.#cache.set(sharedKey, cache);
    return ({ path, kind, group: { pattern, keepBlanks, charset } }) => {
      const key = [path, kind, pattern, keepBlanks, charset].join('\0');
      const absolute = resolve(project.root, path);
      const stamp = stampOf(absolute);
      if (!this.#stamps.has(absolute)) this.#stamps.set(absolute, stamp);
      const cached = cache.get(key);
      if (cached?.stamp === stamp) return cached.scanned;
      const options = { ...shared, kind, pattern, keepBlanks, sourceCharset: charset };
      const scanned = scanFile(project.path(path), options);
      // A file that is gone since it was listed, or was read in the middle of a save, has no fault.
      const hasFault = scanned.diagnostics.some(isError);
      if (hasFault && (!statOf(absolute) || stampOf(absolute) !== stamp)) this.#giveUp(absolute);
      this.scannedCount++;
      cache.set(key, { stamp, scanned });
      return scanned;
    };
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
