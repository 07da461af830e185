import { extname, posix, resolve } from 'node:path';
import {
  type ProcessOptions,
  type ScannedFile,
  SourceCollection,
  scanFile,
  unscannedKindsNotice,
} from '@lexipo/extract/node';
import type { ContextRules } from '@lexipo/translator';
import { type Diagnostic, isError, LexipoError, quoted } from '@lexipo/utils';
import type { SourceGroup } from '../config/types.js';
import { didYouMean } from '../config/validate.js';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import { portablePath, stampOf, statOf } from '../paths.js';
import type { Project } from '../project.js';
import { type ScanSettings, scanSettingsOf } from './settings.js';
import { SourceSet } from './source-set.js';
import { FileTree } from './tree.js';

/** What the sources of one domain hold. */
export interface DomainScan {
  sources: SourceCollection;
  contextRules: ContextRules | undefined;
  /** False if a file could not be scanned, so that nobody knows which messages it has. */
  isComplete: boolean;
}

/** The last scan of each file under each set of options, and the file's stamp at that time. */
export type ScanCache = Map<string, { stamp: string; scanned: ScannedFile }>;

/** Stands for "no domain is named", so that domains which share a file can share its scan. */
export const UNNAMED = '{domain}';

/** Scans the sources of a project's domains during one run. */
export class ProjectScanner {
  readonly tree: FileTree;
  /** How many files were read, and not taken from the cache. */
  scannedCount = 0;
  readonly #project: Project;
  readonly #log: Log;
  readonly #cache: ScanCache;
  readonly #reported = new Set<string>();

  constructor(project: Project, log: Log, cache: ScanCache = new Map()) {
    this.tree = new FileTree(project.root);
    this.#project = project;
    this.#log = log;
    this.#cache = cache;
  }

  /** Throws for a fault in the domain's settings, and reports those in its files. */
  scan(domain: ProjectDomain): DomainScan {
    const project = this.#project;
    const set = new SourceSet(project, domain, this.tree);
    const faults = set.faults();
    if (faults.length > 0) throw new LexipoError(faults);
    const settings = scanSettingsOf(project, domain);
    const { contextRules } = settings;
    const sources = new SourceCollection({ contextRules: new Map([[domain.name, contextRules]]) });
    const referenceRoot = resolve(project.root, domain.settings.referenceRoot ?? '.');
    const scanWith = this.#scannerFor(domain, settings, referenceRoot);
    const { files, others } = set.list();
    const unscanned = unscannedKindsNotice(others.map((path) => project.path(path)));
    if (unscanned) this.#reportOnce([unscanned], domain);
    let isComplete = true;
    for (const [index, [path, group]] of files.entries()) {
      this.#log.progress('scanning', index, files.length);
      const { diagnostics } = sources.add(this.#narrow(scanWith(path, group), domain, path));
      if (diagnostics.some(isError)) isComplete = false;
      this.#reportOnce(diagnostics, domain);
    }

    const names = new Set(files.map(([path]) => posix.basename(path)));
    const hasScripts = files.some(([path]) => extname(path) === '');
    const covers = (reference: string): boolean => {
      const absolute = resolve(referenceRoot, reference);
      // Other tools also write references that are no paths, such as `model:ir.ui.view`.
      if (extname(reference) === '' && !hasScripts) return false;
      const path = portablePath(project.root, absolute);
      const hasMoved = (): boolean =>
        names.has(posix.basename(path)) && !statOf(absolute) && !this.tree.skips('.', path);
      return set.covers(path) || hasMoved();
    };
    sources.cleanup({ covers });
    return { sources, contextRules, isComplete };
  }

  #scannerFor(
    domain: ProjectDomain,
    { keywords, kinds }: ScanSettings,
    relativeTo: string,
  ): (path: string, group: SourceGroup) => ScannedFile {
    const project = this.#project;
    const { defaultKeywords, commentTags } = domain.settings;
    const shared = { domain: UNNAMED, keywords, defaultKeywords, commentTags, relativeTo };
    const sharedKey = JSON.stringify(shared);
    return (path, { language, pattern, keepBlanks, charset }) => {
      const key = [path, language, pattern, keepBlanks, charset, sharedKey].join('\0');
      const stamp = stampOf(resolve(project.root, path));
      const cached = this.#cache.get(key);
      if (cached?.stamp === stamp) return cached.scanned;
      const options: ProcessOptions = {
        ...shared,
        kind: kinds.get(language),
        pattern,
        keepBlanks,
        sourceCharset: charset,
      };
      const scanned = scanFile(project.path(path), options);
      this.scannedCount++;
      this.#cache.set(key, { stamp, scanned });
      return scanned;
    };
  }

  /** A file's messages for one domain: those that name it, and those that name none. */
  #narrow(scanned: ScannedFile, { name }: ProjectDomain, path: string): ScannedFile {
    const messages: ScannedFile['messages'] = [];
    const diagnostics = [...scanned.diagnostics];
    for (const message of scanned.messages) {
      const { domain = UNNAMED, line } = message;
      if (domain === UNNAMED || domain === name) messages.push({ ...message, domain: name });
      else if (!this.#isScanned(domain) && !this.#reported.has(domain)) {
        this.#reported.add(domain);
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

  /** Domains that share a file would each repeat its faults. */
  #reportOnce(diagnostics: readonly Diagnostic[], domain: ProjectDomain): void {
    for (const diagnostic of diagnostics) {
      const key = JSON.stringify(diagnostic);
      if (!this.#reported.has(key)) this.#log.report([diagnostic], domain);
      this.#reported.add(key);
    }
  }
}
