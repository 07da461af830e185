import { extname, posix, resolve } from 'node:path';
import { parseKeyword } from '@lexipo/extract';
import {
  BUILT_IN_LANGUAGES,
  type ProcessOptions,
  type ScannedFile,
  SourceCollection,
  scanFile,
} from '@lexipo/extract/node';
import { ContextRules } from '@lexipo/translator';
import { type Diagnostic, fail, isError, LexipoError, quoted } from '@lexipo/utils';
import type { SourceGroup } from '../config/types.js';
import { didYouMean } from '../config/validate.js';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import { portablePath, stampOf, statOf } from '../paths.js';
import type { Project } from '../project.js';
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

/** Gives the errors of an action the line of a setting. */
function atSetting<Result>(
  project: Project,
  domain: ProjectDomain,
  keys: (string | number)[],
  action: () => Result,
): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    const location = project.locate('domains', domain.name, ...keys);
    throw new LexipoError(error.diagnostics.map((found) => ({ ...found, ...location })));
  }
}

function kindNamed(name: string): string {
  const known = BUILT_IN_LANGUAGES.map((language) => language.name);
  const language = BUILT_IN_LANGUAGES.find((each) =>
    [each.name, ...(each.aliases ?? [])].includes(name),
  );
  const hint = didYouMean(name, known) || `; use one of ${known.join(', ')}`;
  return language?.name ?? fail('config-bad-value', `unknown language ${quoted(name)}${hint}`);
}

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
    const rules = domain.settings.contextRules as ContextRules['rules'] | undefined;
    const contextRules = atSetting(
      project,
      domain,
      ['contextRules'],
      () => new ContextRules(rules),
    );
    const sources = new SourceCollection({ contextRules: new Map([[domain.name, contextRules]]) });
    const referenceRoot = resolve(project.root, domain.settings.referenceRoot ?? '.');
    const scanWith = this.#scannerFor(domain, referenceRoot);
    const { files } = set.list();
    let isComplete = true;
    this.#log.each('scanning', files, ([path, group]) => {
      const { diagnostics } = sources.add(this.#narrow(scanWith(path, group), domain, path));
      if (diagnostics.some(isError)) isComplete = false;
      this.#reportOnce(diagnostics, domain);
    });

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
    relativeTo: string,
  ): (path: string, group: SourceGroup) => ScannedFile {
    const project = this.#project;
    const { keywords = [], defaultKeywords, commentTags, sources = [] } = domain.settings;
    const parsed = keywords.map((text, index) =>
      atSetting(project, domain, ['keywords', index], () => parseKeyword(text)),
    );
    const shared = { domain: UNNAMED, keywords: parsed, defaultKeywords, commentTags, relativeTo };
    const kinds = new Map<string | undefined, string>();
    for (const [index, source] of sources.entries()) {
      const name = typeof source === 'string' ? undefined : source.language;
      if (name === undefined) continue;
      kinds.set(
        name,
        atSetting(project, domain, ['sources', index, 'language'], () => kindNamed(name)),
      );
    }
    const sharedKey = JSON.stringify(shared);
    return (path, { language, pattern, charset }) => {
      const key = [path, language, pattern, charset, sharedKey].join('\0');
      const stamp = stampOf(resolve(project.root, path));
      const cached = this.#cache.get(key);
      if (cached?.stamp === stamp) return cached.scanned;
      const options: ProcessOptions = {
        ...shared,
        kind: kinds.get(language),
        pattern,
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
