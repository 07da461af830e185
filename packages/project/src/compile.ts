import {
  type Catalog,
  encodeCatalog,
  formatOfPath,
  parsePo,
  pseudoCatalog,
  skipBrokenEntries,
} from '@lexipo/core';
import { compilePoToMo } from '@lexipo/core/node';
import {
  type Diagnostic,
  fail,
  inFile,
  isError,
  LexipoError,
  parseLocale,
  quoted,
} from '@lexipo/utils';
import { readBytes, writeFilesAtomic } from '@lexipo/utils/node';
import type { ProjectDomain } from './domain.js';
import { foldLocale } from './languages.js';
import { Log } from './log.js';
import { realPathOf } from './paths.js';
import type { CatalogFile, Project, RunOptions } from './project.js';
import { refuseDuplicates, resolveCatalog } from './read.js';
import { messagesOf } from './template.js';

/** The options of {@link compileProject}. */
export interface CompileProjectOptions extends RunOptions {
  /** Leaves out each entry that the check has an error for, with a warning. */
  skipBroken?: boolean;
  /** Pseudo-locales to write as well, such as `en-XA` and `ar-XB`. */
  pseudo?: readonly string[];
}

/** One output of {@link compileProject}. */
export interface CompiledFile {
  domain: string;
  locale: string;
  path: string;
  /** False if it already held these bytes, and so was left alone. */
  changed: boolean;
}

type Output = Omit<CompiledFile, 'changed'> & { data: Uint8Array };

/** UTF-16, which has zero bytes, would hide a reference from this search. */
function mayHaveReferences({ buffer, byteOffset, length }: Uint8Array): boolean {
  const bytes = Buffer.from(buffer, byteOffset, length);
  return bytes.includes(0) || /\{(?:"\s*")?i(?:"\s*")?d(?:"\s*")?:/i.test(bytes.toString('latin1'));
}

/** Compiles a project. It notes the files that it reads, for a watcher. */
export class Compiler {
  /** The included files, and the places where a missing one was looked for. */
  readonly included = new Set<string>();
  readonly #project: Project;
  readonly #options: CompileProjectOptions;
  readonly #log: Log;

  constructor(project: Project, options: CompileProjectOptions, log: Log) {
    this.#project = project;
    this.#options = options;
    this.#log = log;
  }

  run(): CompiledFile[] {
    const { pseudo = [] } = this.#options;
    const domains = this.#project.select(this.#options);
    for (const locale of pseudo) this.#checkPseudo(locale);
    const catalogs = this.#project.catalogs(this.#options);
    const outputs = [
      ...this.#log.each('compiling', catalogs, (file) => this.#compile(file)),
      ...this.#log.each('compiling', pseudo.length > 0 ? domains : [], (domain) => {
        const template = messagesOf(this.#project, domain, this.#log);
        return pseudo.flatMap((locale) =>
          this.#outputsOf(domain, locale, () => pseudoCatalog(template, locale)),
        );
      }),
    ].flat();
    this.#protectSources(outputs);
    const changed = new Set(writeFilesAtomic(outputs));
    return outputs.map(({ domain, locale, path }) => ({
      domain,
      locale,
      path,
      changed: changed.has(path),
    }));
  }

  /** Two layouts that differ may still meet, through a link or an absolute path. */
  #protectSources(outputs: readonly Output[]): void {
    const project = this.#project;
    const catalogs = project.catalogs().map(({ path }) => path);
    const sources = new Set(
      [...project.templates(), ...catalogs, ...this.included].map(realPathOf),
    );
    const clash = outputs.find(({ path }) => sources.has(realPathOf(path)));
    if (!clash) return;
    const message = `the output ${quoted(clash.path)} would overwrite a PO file that people edit`;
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

  #compile({ domain, locale, path }: CatalogFile): Output[] {
    const bytes = readBytes(path);
    // Each output would repeat the warnings of its source.
    const warnings = new Map<string, Diagnostic>();
    const warn = (found: Diagnostic): void => void warnings.set(JSON.stringify(found), found);
    const { gnuVersion } = domain.settings;
    const isPlain = !this.#options.skipBroken && !mayHaveReferences(bytes);
    const outputs = this.#outputsOf(
      domain,
      locale,
      (unescapes) => this.#load(domain, path, bytes, unescapes, warn),
      () =>
        isPlain
          ? compilePoToMo(bytes, { filename: path, gnuVersion, onDiagnostic: warn })
          : undefined,
    );
    const errorsBefore = this.#log.errorCount;
    this.#log.report([...warnings.values()], domain);
    return this.#log.errorCount > errorsBefore ? [] : outputs;
  }

  #outputsOf(
    domain: ProjectDomain,
    locale: string,
    load: (unescapes: boolean) => Catalog,
    quickMo?: () => Uint8Array | undefined,
  ): Output[] {
    const { gnuVersion, width } = domain.settings;
    return domain.outputs.map((layout) => {
      const path = this.#project.path(layout.pathFor(locale));
      const format = formatOfPath(path)!;
      const encode = (): Uint8Array => {
        const catalog = load(format !== 'po');
        if (format === 'json') catalog.domain ??= domain.name;
        return inFile(catalog.filename, () =>
          encodeCatalog(catalog, format, { gnuVersion, width }),
        );
      };
      const data = (format === 'mo' && quickMo?.()) || encode();
      return { domain: domain.name, locale, path, data };
    });
  }

  #load(
    domain: ProjectDomain,
    path: string,
    bytes: Uint8Array,
    unescapes: boolean,
    warn: (diagnostic: Diagnostic) => void,
  ): Catalog {
    const tolerant = this.#options.skipBroken;
    const catalog = parsePo(bytes, { filename: path, tolerant });
    const note = (paths: readonly string[]): void => {
      for (const included of paths) this.included.add(included);
    };
    const options = { tolerant, unescape: unescapes, onFiles: note };
    catalog.diagnostics.push(
      ...resolveCatalog(this.#project, domain, catalog, options).diagnostics,
    );
    if (tolerant) skipBrokenEntries(catalog, { severities: domain.settings.checks }).forEach(warn);
    if (catalog.diagnostics.some(isError)) throw new LexipoError(catalog.diagnostics);
    catalog.diagnostics.forEach(warn);
    return refuseDuplicates(catalog);
  }
}

/**
 * Resolves the includes and references of each catalog, and writes its outputs. An output that
 * would not change is not rewritten. A catalog with an error keeps its old outputs, and does not
 * stop the others.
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
  return log.finish(new Compiler(project, options, log).run());
}
