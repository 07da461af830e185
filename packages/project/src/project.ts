import { dirname, join, relative, resolve } from 'node:path';
import { applySeverities } from '@lexipo/core';
import {
  type Diagnostic,
  type DiagnosticHandler,
  fail,
  type JsonDocument,
  type Location,
  quoted,
} from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { CONFIG_NAME, parseConfigDocument } from './config/parse.js';
import type { ProjectConfig } from './config/types.js';
import { didYouMean } from './config/validate.js';
import { domainsOf, type ProjectDomain } from './domain.js';
import {
  couldNameLanguage,
  declaresLanguage,
  foldLocale,
  hasUnusedTranslations,
  isLocaleName,
  warnOfSecondSpellings,
} from './languages.js';
import { nearMisses } from './near-misses.js';
import { isFile, realPathOf, statOf } from './paths.js';

/** Narrows a run. By default it takes every domain and language. */
export interface Selection {
  domains?: readonly string[];
  locales?: readonly string[];
}

/** What all operations on a project take. */
export interface RunOptions extends Selection {
  /** Gets the warnings, and the errors that do not stop the whole run. */
  onDiagnostic?: DiagnosticHandler;
  /** Told before each file, with how many of its kind are done. */
  onProgress?: (step: string, done: number, total: number) => void;
}

/** One language's PO file. */
export interface CatalogFile {
  domain: ProjectDomain;
  /** As the file's path spells it. */
  locale: string;
  /** From the working directory. */
  path: string;
}

/** A configuration, and the files that it names. {@link loadProject} makes one. */
export class Project {
  /** The path of `lexipo.config.json`. */
  readonly configPath: string;
  /** The absolute path of its folder. */
  readonly root: string;
  readonly config: ProjectConfig;
  readonly domains: readonly ProjectDomain[];
  readonly #document: JsonDocument;

  /** @throws A `LexipoError` if the file cannot be read, or is no valid configuration. */
  constructor(configPath: string) {
    this.configPath = configPath;
    this.root = resolve(dirname(configPath));
    this.#document = parseConfigDocument(readBytes(configPath), configPath);
    this.config = this.#document.value as ProjectConfig;
    this.domains = domainsOf(this.config);
  }

  /** Turns a path from the project's root into one from the working directory. */
  path(fromRoot: string): string {
    return relative('.', resolve(this.root, fromRoot)) || '.';
  }

  /** Where a value stands in the configuration, such as `locate('domains', 'shop', 'pot')`. */
  locate(...keys: (string | number)[]): Location {
    return this.#document.locateValue(keys);
  }

  /**
   * The domains of a selection, in the configuration's order.
   *
   * @throws A `LexipoError` with the code `usage` for a domain that the project does not have.
   */
  select({ domains }: Selection = {}): ProjectDomain[] {
    const names = this.domains.map(({ name }) => name);
    refuseUnknown(
      'domain',
      domains?.find((name) => !names.includes(name)),
      names,
    );
    return this.domains.filter(({ name }) => domains?.includes(name) ?? true);
  }

  /**
   * The languages' PO files that exist now, by domain and then by locale. A file that seems to
   * be a catalog and is not used, such as `nl.old.po` or `cs.PO`, gets a warning.
   *
   * @throws A `LexipoError` with the code `usage` for an unknown domain or locale.
   */
  catalogs(options: RunOptions = {}): CatalogFile[] {
    const files = this.select(options).flatMap((domain) => this.#list(domain, options));
    if (!options.locales) return files;
    const present = new Set(files.map(({ locale }) => locale));
    const known = new Set([...present].map(foldLocale));
    const unknown = options.locales.find((locale) => !known.has(foldLocale(locale)));
    refuseUnknown('language', unknown, [...present]);
    const wanted = new Set(options.locales.map(foldLocale));
    return files.filter(({ locale }) => wanted.has(foldLocale(locale)));
  }

  /** The paths of the templates that exist now, from the working directory. */
  templates(selection: Selection = {}): string[] {
    const paths = this.select(selection).flatMap(({ pot }) => (pot ? this.path(pot) : []));
    return paths.filter(isFile);
  }

  #list(domain: ProjectDomain, { onDiagnostic }: RunOptions): CatalogFile[] {
    const files: CatalogFile[] = [];
    const others: CatalogFile[] = [];
    for (const locale of domain.catalogs.namesUnder(this.root)) {
      const fromRoot = domain.catalogs.pathFor(locale);
      if (locale.startsWith('.') || this.#hasOtherRole(fromRoot, locale)) continue;
      const path = this.path(fromRoot);
      const isLanguage =
        isLocaleName(locale) || (couldNameLanguage(locale) && declaresLanguage(path));
      (isLanguage ? files : others).push({ domain, locale, path });
    }
    if (!onDiagnostic) return files;
    const warnings = [...this.#misnamed(others), ...this.#misplaced(domain, files)];
    warnOfSecondSpellings(files, (warning) => warnings.push(warning));
    for (const warning of applySeverities(warnings, domain.settings.checks)) onDiagnostic(warning);
    return files;
  }

  /** The files that fit the layout and hold a translator's work, but are not named after a language. */
  #misnamed(files: readonly CatalogFile[]): Diagnostic[] {
    const allFitting = (): string[] =>
      this.domains.flatMap(({ catalogs }) =>
        catalogs.namesUnder(this.root).map((name) => this.path(catalogs.pathFor(name))),
      );
    return files
      .filter(({ path }) => declaresLanguage(path) || hasUnusedTranslations(path, allFitting))
      .map(({ locale, path }) => leftOut(path, `${quoted(locale)} is not the name of a language`));
  }

  /** The files that are named after a language, but miss the layout. */
  #misplaced(domain: ProjectDomain, used: readonly CatalogFile[]): Diagnostic[] {
    const paths = nearMisses(this.root, domain.catalogs)
      .filter((fromRoot) => !this.#hasOtherRole(fromRoot, fromRoot))
      .map((fromRoot) => this.path(fromRoot));
    // A link, or a file system that ignores case, gives a used file a second name.
    const isUsed = (path: string): boolean =>
      used.some((file) => realPathOf(file.path) === realPathOf(path));
    return paths
      .filter((path) => !isUsed(path))
      .map((path) => leftOut(path, `it does not fit ${quoted(domain.catalogs.pattern)}`));
  }

  /**
   * `{locale}.po` also fits `admin-nl.po`. Such a file belongs to the domain with the longer
   * pattern.
   */
  #hasOtherRole(fromRoot: string, locale: string): boolean {
    return this.domains.some(
      ({ pot, catalogs, outputs }) =>
        pot === fromRoot ||
        [catalogs, ...outputs].some(
          (layout) => (layout.localeIn(fromRoot) ?? locale).length < locale.length,
        ),
    );
  }
}

function leftOut(file: string, cause: string): Diagnostic {
  const message = `left out, because ${cause}`;
  return { code: 'project-file-left-out', severity: 'warning', message, file };
}

function refuseUnknown(what: string, name: string | undefined, known: readonly string[]): void {
  if (name === undefined) return;
  const hint = didYouMean(name, known) || `; it has ${known.join(', ') || 'none'}`;
  fail('usage', `this project has no ${what} ${quoted(name)}${hint}`);
}

/** The path of the `lexipo.config.json` in a folder or the nearest above it, if there is one. */
export function findConfig(directory = '.'): string | undefined {
  for (let current = resolve(directory); ; current = dirname(current)) {
    const path = join(current, CONFIG_NAME);
    if (statOf(path)) return relative('.', path);
    if (dirname(current) === current) return undefined;
  }
}

/**
 * Opens the project that a folder belongs to, or the one of a given configuration file.
 *
 * @throws A `LexipoError`: `config-not-found`, or the faults of the configuration.
 * @example
 * const project = loadProject();
 * for (const { locale, path } of project.catalogs()) console.log(locale, path);
 */
export function loadProject(path = '.'): Project {
  const configPath = statOf(path)?.isDirectory() ? findConfig(path) : path;
  if (configPath !== undefined) return new Project(configPath);
  const message = `there is no ${CONFIG_NAME} here or in a folder above; \`lexipo init\` writes one`;
  return fail('config-not-found', message);
}
