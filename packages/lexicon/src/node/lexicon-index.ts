import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { type CatalogFormat, formatOfPath } from '@lexipo/core';
import { createCodec, matchLocales, parseLocale } from '@lexipo/utils';
import { enableLegacyCharsets, walkFiles } from '@lexipo/utils/node';

export interface LexiconFile {
  path: string;
  /** As the path spells it, such as `nl_NL.utf-8`. */
  locale: string;
  /** The charset in the locale's name. */
  charset: string | undefined;
  format: CatalogFormat;
}

interface IndexedFile {
  path: string;
  directories: string[];
  /** The file's name without its extension. */
  stem: string;
  extension: string;
}

/** In order of preference. */
const EXTENSIONS = ['mo', 'gmo', 'po', 'json', 'pot'];
const DEEPEST_LAYOUT = 2;

function isCharset(name: string): boolean {
  enableLegacyCharsets();
  try {
    createCodec(name);
    return true;
  } catch {
    return false;
  }
}

/** `shop.pot` or Log::Report's `shop.utf-8.po`, at the top or in the domain's directory. */
function isTemplate({ directories, stem, extension }: IndexedFile, domain: string): boolean {
  if (!extension.startsWith('po') || (directories.length > 0 && directories.join('/') !== domain)) {
    return false;
  }
  if (stem === domain || (extension === 'pot' && directories.length > 0)) return true;
  return stem.startsWith(`${domain}.`) && isCharset(stem.slice(domain.length + 1));
}

/** The part of a path that should be a locale, with the rank of that layout. */
function placeOf(file: IndexedFile, domain: string): { locale: string; rank: number } | undefined {
  const [first, second] = file.directories;
  if (first === undefined || file.extension === 'pot' || isTemplate(file, domain)) return undefined;
  if (second !== undefined) {
    const isGettext = second.toUpperCase() === 'LC_MESSAGES' && file.stem === domain;
    return isGettext ? { locale: first, rank: 0 } : undefined;
  }
  if (file.stem === domain) return { locale: first, rank: 1 };
  return first === domain ? { locale: file.stem, rank: 2 } : undefined;
}

const preference = (file: IndexedFile): number => EXTENSIONS.indexOf(file.extension);

/**
 * The catalogs under one directory, which is read once, when first needed. Domains and locales are
 * only ever compared with what was found there: they never become part of a path.
 */
export class LexiconIndex {
  readonly directory: string;
  #files: Map<string, IndexedFile> | undefined;

  constructor(directory: string) {
    this.directory = directory;
  }

  /** A domain's catalogs. Where a locale has several, the one to translate with comes first. */
  list(domain: string, format?: CatalogFormat): LexiconFile[] {
    const found: [rank: number, file: LexiconFile][] = [];
    for (const file of this.#index().values()) {
      const place = placeOf(file, domain);
      const parsed = place && parseLocale(place.locale);
      const fileFormat = formatOfPath(file.path) ?? 'mo';
      if (!parsed || (format && format !== fileFormat)) continue;
      found.push([
        place.rank * EXTENSIONS.length + preference(file),
        { path: file.path, locale: place.locale, charset: parsed.codeset, format: fileFormat },
      ]);
    }
    return found.sort((a, b) => a[0] - b[0]).map(([, file]) => file);
  }

  /** The paths of a domain's templates, which belong to no locale; `.pot` files first. */
  templates(domain: string): string[] {
    return [...this.#index().values()]
      .filter((file) => isTemplate(file, domain))
      .sort((a, b) => preference(b) - preference(a))
      .map((file) => file.path);
  }

  /** The catalog that fits a locale best. */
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
    return path;
  }

  #index(): Map<string, IndexedFile> {
    if (this.#files) return this.#files;
    const nameOf = (path: string): string => relative(this.directory, path);
    const skipDirectory = (name: string, path: string): boolean =>
      name.startsWith('.') || nameOf(path).split(sep).length > DEEPEST_LAYOUT;
    const paths = existsSync(this.directory) ? walkFiles(this.directory, { skipDirectory }) : [];
    this.#files = new Map();
    for (const path of paths) addTo(this.#files, nameOf(path), path);
    return this.#files;
  }
}

function addTo(files: Map<string, IndexedFile>, name: string, path: string): void {
  const parts = name.replaceAll(sep, '/').split('/');
  const [, stem, suffix] = /^([^.].*)\.(\w+)$/s.exec(parts.at(-1)!) ?? [];
  const extension = suffix?.toLowerCase() ?? '';
  if (stem === undefined || !EXTENSIONS.includes(extension)) return;
  files.set(parts.join('/'), { path, directories: parts.slice(0, -1), stem, extension });
}
