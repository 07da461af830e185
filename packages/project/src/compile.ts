import { resolve } from 'node:path';
import { type Diagnostic, fail, isError, parseLocale, quoted } from '@lexipo/utils';
import { readBytes, writeFilesAtomic } from '@lexipo/utils/node';
import { type Cache, type CacheOption, withCache } from './cache/cache.js';
import { CompiledCatalogs } from './cache/outputs.js';
import { recordingLog } from './cache/recording-log.js';
import type { ProjectDomain } from './domain.js';
import { foldLocale } from './languages.js';
import { Log } from './log.js';
import { noCatalogsWarning } from './missing-catalogs.js';
import { emptyCatalogFault } from './outputs/empty-catalog.js';
import { DomainEncoder, type Output } from './outputs/encode.js';
import { findLeftovers } from './outputs/leftovers.js';
import { filesOf } from './outputs/plan.js';
import { isStale, oncePerFile } from './outputs/same-file.js';
import { WrittenOutputs } from './outputs/written.js';
import { isFile, realPathOf } from './paths.js';
import type { CatalogFile, Project, RunOptions } from './project.js';
import { messagesOf } from './template.js';

/** The options of {@link compileProject}. */
export interface CompileProjectOptions extends RunOptions, CacheOption {
  /** Leaves out each entry that the check has an error for, with a warning. */
  skipBroken?: boolean;
  /** Pseudo-locales to write as well, such as `en-XA` and `ar-XB`. */
  pseudo?: readonly string[];
  /** Writes nothing, and reports an error for each output that is stale, missing or has no catalog. */
  check?: boolean;
}

/** One output of {@link compileProject}. */
export interface CompiledFile {
  domain: string;
  /** `*` if the file holds all languages. */
  locale: string;
  path: string;
  /** False if it already held these bytes, and so was left alone. With `check`, true if it is stale. */
  changed: boolean;
}

/** Compiles a project. It notes the files that it reads, for a watcher. */
export class Compiler {
  /** The included files, and the places where a missing one was looked for. */
  readonly included = new Set<string>();
  readonly #project: Project;
  readonly #options: CompileProjectOptions;
  readonly #log: Log;
  readonly #cache: Cache | undefined;

  constructor(project: Project, options: CompileProjectOptions, log: Log, cache?: Cache) {
    this.#cache = cache;
    this.#project = project;
    this.#options = options;
    this.#log = log;
  }

  run(): CompiledFile[] {
    const { pseudo = [], check } = this.#options;
    const domains = this.#project.select(this.#options);
    for (const locale of pseudo) this.#checkPseudo(locale);
    const catalogs = this.#project.catalogs(this.#options);
    if (!this.#options.locales && pseudo.length === 0) {
      for (const domain of domains.filter(
        (each) => !catalogs.some((file) => file.domain === each),
      )) {
        this.#log.report([noCatalogsWarning(this.#project, domain)], domain);
      }
    }
    const outputs = domains.flatMap((domain) => this.#encode(domain, catalogs));
    const files = check ? this.#compare(outputs) : this.#write(outputs);
    this.#settleLeftovers();
    return files;
  }

  /** Writes only the outputs at these paths, and reads only the catalogs that they need. */
  writeOnly(paths: readonly string[]): CompiledFile[] {
    const project = this.#project;
    const wanted = new Set(paths.map((path) => resolve(path)));
    const isWanted = ({ path }: { path: string }): boolean => wanted.has(resolve(path));
    const catalogs = project
      .catalogs()
      .filter(({ domain, locale }) =>
        domain.outputs.some((layout) => filesOf(project, layout, locale).some(isWanted)),
      );
    const domains = new Set(catalogs.map(({ domain }) => domain));
    const outputs = [...domains].flatMap((domain) => this.#encode(domain, catalogs));
    return this.#write(outputs.filter(isWanted));
  }

  #encode(domain: ProjectDomain, selected: readonly CatalogFile[]): Output[] {
    const { pseudo = [], skipBroken = false } = this.#options;
    const [project, log] = [this.#project, this.#log];
    const reported: Diagnostic[] = [];
    const encoder = new DomainEncoder(project, domain, skipBroken, recordingLog(log, reported));
    const compiled = this.#cache && new CompiledCatalogs(project, domain, skipBroken, this.#cache);
    const outputsOf = (file: CatalogFile, bytes: Uint8Array): Output[] => {
      const known = compiled?.find(file);
      if (known) {
        log.report(known.warnings);
        return known.outputs;
      }
      reported.length = 0;
      const outputs = encoder.ofCatalog(file, bytes);
      if (outputs) compiled?.note(file, bytes, outputs, [...reported]);
      return outputs ?? [];
    };
    const own = selected.filter((file) => file.domain === domain);
    // A file that holds all languages needs them all, also when only one is asked for.
    const hasJoined = encoder.joinedLayouts.length > 0 && own.length + pseudo.length > 0;
    const catalogs = hasJoined ? project.catalogs({ domains: [domain.name] }) : own;

    const errorsBefore = log.errorCount;
    const outputs = log.each('compiling', catalogs, (file) => {
      const bytes = readBytes(file.path);
      const encoded = this.#unlessEmptied(encoder, file, bytes, outputsOf(file, bytes));
      return own.some(({ locale }) => locale === file.locale) ? encoded : [];
    });
    if (pseudo.length > 0) {
      log.attempt(() => {
        const template = messagesOf(project, domain, log);
        outputs.push(...pseudo.map((locale) => encoder.ofPseudoLocale(template, locale) ?? []));
      });
    }
    if (hasJoined && log.errorCount === errorsBefore) {
      outputs.push(log.attempt(() => encoder.ofAllLanguages()) ?? []);
    }
    for (const path of encoder.included) this.included.add(path);
    return outputs.flat();
  }

  #unlessEmptied(
    encoder: DomainEncoder,
    file: CatalogFile,
    bytes: Uint8Array,
    outputs: Output[],
  ): Output[] {
    const joined = encoder.joinedLayouts.map(({ pattern }) => this.#project.path(pattern));
    const fault = emptyCatalogFault(file, bytes, outputs, joined);
    if (fault) this.#log.report([fault]);
    return fault && isError(fault) ? [] : outputs;
  }

  #write(outputs: readonly Output[]): CompiledFile[] {
    this.#protectSources(outputs);
    const distinct = oncePerFile(outputs, this.#log);
    const changed = new Set(writeFilesAtomic(distinct));
    const { pseudo = [] } = this.#options;
    new WrittenOutputs(this.#project.root).add(
      distinct.filter(({ path, locale }) => changed.has(path) && !pseudo.includes(locale)),
    );
    return outputs.map(({ domain, locale, path }) => ({
      domain,
      locale,
      path,
      changed: changed.has(path),
    }));
  }

  #compare(outputs: readonly Output[]): CompiledFile[] {
    this.#protectSources(outputs);
    const stale = oncePerFile(outputs, this.#log).filter(isStale);
    this.#log.report(
      stale.map(({ path }) => ({
        code: 'output-stale',
        severity: 'error',
        message: `this output is ${isFile(path) ? 'out of date' : 'missing'}; run \`lexipo compile\``,
        file: path,
      })),
    );
    return outputs.map((output) => {
      const { domain, locale, path } = output;
      return { domain, locale, path, changed: stale.includes(output) };
    });
  }

  #settleLeftovers(): void {
    const { check, pseudo = [] } = this.#options;
    const project = this.#project;
    const written = new WrittenOutputs(project.root);
    for (const { domain, locale, path, reason } of findLeftovers(project, this.#options)) {
      if (pseudo.includes(locale)) continue;
      const isRemoved = !check && written.remove(path);
      const found: Diagnostic = {
        code: 'output-without-catalog',
        severity: check ? 'error' : 'warning',
        message: isRemoved
          ? `removed this output, because ${reason}`
          : `${reason}, and a program may still load this output; delete it`,
        file: path,
      };
      this.#log.reportFindings([found], domain);
    }
  }

  /** Two layouts that differ may still meet, through a link or an absolute path. */
  #protectSources(outputs: readonly Output[]): void {
    const project = this.#project;
    const catalogs = project.catalogs().map(({ path }) => path);
    const sources = new Set(
      [project.configPath, ...project.templates(), ...catalogs, ...this.included].map(realPathOf),
    );
    const clash = outputs.find(({ path }) => sources.has(realPathOf(path)));
    if (!clash) return;
    const message = `the output ${quoted(clash.path)} would overwrite a file that people edit`;
    fail('config-bad-value', message, project.locate('domains', clash.domain, 'output'));
  }

  #checkPseudo(locale: string): void {
    if (!parseLocale(locale))
      fail('usage', `${quoted(locale)} is not a locale such as en-XA or ar-XB`);
    const real = this.#project
      .catalogs({ domains: this.#options.domains })
      .find((file) => foldLocale(file.locale) === foldLocale(locale));
    if (real) fail('usage', `a pseudo-locale would hide ${real.path}; use en-XA or ar-XB`);
  }
}

/**
 * Resolves the includes and references of each catalog, and writes its outputs. An output that
 * would not change is not rewritten. A catalog with an error keeps its old outputs, and does not
 * stop the others. An output whose catalog is gone is named, and is removed if an earlier run wrote
 * it and git ignores it.
 *
 * @throws A `LexipoError` for an unknown domain or locale, for a failed write and, without
 * `onDiagnostic`, for the errors in catalogs.
 * @example
 * compileProject(loadProject(), { pseudo: ['en-XA'] });
 */
export function compileProject(
  project: Project,
  options: CompileProjectOptions = {},
): CompiledFile[] {
  const log = new Log(options);
  return withCache(project, options, (cache) =>
    log.finish(new Compiler(project, options, log, cache).run()),
  );
}
