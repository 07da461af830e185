import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { type CatalogFormat, formatOfPath } from '@lexipo/core';
import { isBackup, matchLocales, parseLocale } from '@lexipo/utils';
import { walkFiles } from '@lexipo/utils/node';
import {
  type IndexedFile,
  isKnownLanguage,
  isLocaleName,
  isTemplate,
  looseLanguageOf,
  placeOf,
  possibleDomains,
} from './layouts.js';

/** One catalog that a `LexiconIndex` has found. */
export interface LexiconFile {
  path: string;
  /** As the path spells it, such as `nl_NL.utf-8`. */
  locale: string;
  /** The charset in the locale's name. */
  charset: string | undefined;
  format: CatalogFormat;
}

/** In order of preference. */
const EXTENSIONS = ['mo', 'gmo', 'po', 'json', 'pot'];
const DEEPEST_LAYOUT = 2;
/** The group of the files that are named as a language, and by no domain. */
const NO_DOMAIN = '';

const preference = (file: IndexedFile): number => EXTENSIONS.indexOf(file.extension);

function isCatalog(file: IndexedFile, domain: string): boolean {
  const place = placeOf(file, domain);
  return place !== undefined && isLocaleName(place.locale);
}

/**
 * The catalogs under one directory, which is read once, when first needed. Domains and locales are
 * only ever compared with what was found there: they never become part of a path. A domain that has
 * no files in its own spelling gets those in another letter case.
 * @throws Each method throws a `LexipoError` if the directory is there but cannot be read.
 * @example
 * new LexiconIndex('locale').find('shop', 'nl-BE')?.path; // 'locale/shop/nl.po'
 */
export class LexiconIndex {
  readonly directory: string;
  /** The files by name, under each domain that they could belong to, in lower case. */
  #groups: Map<string, Map<string, IndexedFile>> | undefined;
  readonly #added = new Map<string, string>();

  constructor(directory: string) {
    this.directory = directory;
  }

  /** A domain's catalogs. Where a locale has several, the one to translate with comes first. */
  list(domain: string, format?: CatalogFormat): LexiconFile[] {
    const spelling = this.#spellingWith(domain, isCatalog) ?? domain;
    const found: [rank: number, file: LexiconFile][] = [];
    for (const file of this.#filesNear(domain)) {
      const fileFormat = formatOfPath(file.path) ?? 'mo';
      const place = isCatalog(file, spelling) ? placeOf(file, spelling) : undefined;
      if (!place || (format && format !== fileFormat)) continue;
      const { locale, rank } = place;
      found.push([
        rank * EXTENSIONS.length + preference(file),
        { path: file.path, locale, charset: parseLocale(locale)?.codeset, format: fileFormat },
      ]);
    }
    return found.sort((a, b) => a[0] - b[0]).map(([, file]) => file);
  }

  /** The paths of a domain's templates, which belong to no locale; `.pot` files first. */
  templates(domain: string): string[] {
    const spelling = this.#spellingWith(domain, isTemplate) ?? domain;
    return this.#filesNear(domain)
      .filter((file) => isTemplate(file, spelling))
      .sort((a, b) => preference(b) - preference(a))
      .map((file) => file.path);
  }

  /** The letter case that a domain's files have on disk; the given one if it has none. */
  spellingOf(domain: string): string {
    return (
      this.#spellingWith(domain, isCatalog) ?? this.#spellingWith(domain, isTemplate) ?? domain
    );
  }

  /**
   * The paths of the PO files that look like a language of a domain, and that `list` does not give:
   * `shop/dutch.po`, or `nl.po` at the top. Backups such as `ru.old.po` are not among them.
   */
  leftOut(domain: string): string[] {
    const used = new Set([...this.list(domain).map(({ path }) => path), ...this.templates(domain)]);
    const isDomain = (name: string | undefined): boolean =>
      name?.toLowerCase() === domain.toLowerCase();
    const looksLikeLanguage = (file: IndexedFile): boolean => {
      const { directories, stem } = file;
      if (directories.length === 0) return looseLanguageOf(file) !== undefined;
      // `shop/nl/messages.po` is meant for this domain, and `de/other.po` is not for one named `de`.
      const [top] = directories;
      if (top !== undefined && isDomain(top)) return !isLocaleName(top) || isLocaleName(stem);
      return isDomain(stem) && !isLocaleName(stem);
    };
    const loose = this.#filesNear(NO_DOMAIN).filter(
      ({ stem }) => isKnownLanguage(stem) && !this.#hasDirectory(stem),
    );
    return [...new Set([...this.#filesNear(domain), ...loose])]
      .filter((file) => file.extension === 'po' && !used.has(file.path))
      .filter((file) => ![...file.directories, file.stem].some(isBackup) && looksLikeLanguage(file))
      .map((file) => file.path);
  }

  /** The catalog that fits a locale best, as gettext sees it. */
  find(domain: string, locale: string): LexiconFile | undefined {
    const files = this.list(domain);
    const [best] = matchLocales(
      locale,
      files.map((file) => file.locale),
    );
    return files.find((file) => file.locale === best);
  }

  /** Lists a file under a name such as `shop/nl.po`, and returns where it is or will be. */
  addFile(name: string, path: string = join(this.directory, name)): string {
    addTo(this.#index(), name, path);
    this.#added.set(name, path);
    return path;
  }

  /** Has the directory read again when it is next needed. What `addFile` has listed stays. */
  refresh(): void {
    this.#groups = undefined;
  }

  /** With a directory `man/`, the file `man.po` is that domain's template, and not a language. */
  #hasDirectory(domain: string): boolean {
    return this.#filesNear(domain).some(
      (file) => file.directories[0] === domain && isCatalog(file, domain),
    );
  }

  #filesNear(domain: string): IndexedFile[] {
    return [...(this.#index().get(domain.toLowerCase())?.values() ?? [])];
  }

  /** The spelling under which a domain has a file of some kind; its own before any other. */
  #spellingWith(
    domain: string,
    isOfKind: (file: IndexedFile, domain: string) => boolean,
  ): string | undefined {
    const files = this.#filesNear(domain);
    const others = files
      .flatMap(possibleDomains)
      .filter((name) => name.toLowerCase() === domain.toLowerCase());
    return [...new Set([domain, ...others])].find((name) =>
      files.some((file) => isOfKind(file, name)),
    );
  }

  #index(): Map<string, Map<string, IndexedFile>> {
    if (this.#groups) return this.#groups;
    const nameOf = (path: string): string => relative(this.directory, path);
    const skipDirectory = (name: string, path: string): boolean =>
      name.startsWith('.') || nameOf(path).split(sep).length > DEEPEST_LAYOUT;
    const paths = existsSync(this.directory) ? walkFiles(this.directory, { skipDirectory }) : [];
    this.#groups = new Map();
    for (const path of paths) addTo(this.#groups, nameOf(path), path);
    for (const [name, path] of this.#added) addTo(this.#groups, name, path);
    return this.#groups;
  }
}

function addTo(groups: Map<string, Map<string, IndexedFile>>, name: string, path: string): void {
  const parts = name.replaceAll(sep, '/').split('/');
  const [, stem, suffix] = /^([^.].*)\.(\w+)$/s.exec(parts.at(-1) ?? name) ?? [];
  const extension = suffix?.toLowerCase() ?? '';
  if (stem === undefined || !EXTENSIONS.includes(extension)) return;
  const file = { path, directories: parts.slice(0, -1), stem, extension };
  const domains = possibleDomains(file);
  const loose = looseLanguageOf(file);
  if (loose) domains.push(loose.domain ?? NO_DOMAIN);
  for (const domain of domains) {
    const key = domain.toLowerCase();
    const group = groups.get(key) ?? new Map<string, IndexedFile>();
    group.set(parts.join('/'), file);
    groups.set(key, group);
  }
}
