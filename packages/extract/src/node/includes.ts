import { realpathSync, statSync } from 'node:fs';
import { Catalog, stringifyPo } from '@lexipo/core';
import { type Loader, readIncluded } from '@lexipo/preprocessor';
import { fileLoader } from '@lexipo/preprocessor/node';
import { type Diagnostic, parseLocale } from '@lexipo/utils';
import type { Neighbours } from '../update/updater.js';

/** Where the files that `$include` lines name may be. */
export interface IncludeSettings {
  /** Searched after the catalog's own directory and the working directory. */
  includeDirectories?: readonly string[];
  /** An include outside this directory is not read. */
  root?: string;
  /** Searched in place of the working directory. */
  cwd?: string;
}

/** A file's path with symbolic links resolved; undefined unless it is a regular file. */
export function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

const languageOf = (locale = ''): string | undefined => parseLocale(locale)?.language;

/**
 * Which files of a domain include which. Files that include each other stay open, because each must
 * see the other's changes. Any other file is opened when it is asked for, and is not kept.
 */
export class IncludeGraph<
  File extends { path: string; locale?: string | undefined },
  Opened extends { catalog: Catalog },
> {
  readonly warnings: Diagnostic[] = [];
  readonly #files: readonly File[];
  readonly #open: (file: File) => Opened;
  readonly #kept = new Map<File, Opened>();
  /** The domain's files that a file includes, directly or not, and the entries of all others. */
  readonly #includes = new Map<File, { files: File[]; others: Catalog }>();

  constructor(
    files: readonly File[],
    open: (file: File) => Opened,
    mayInclude: (file: File) => boolean,
    settings: IncludeSettings & { refusesMissingIncludes?: boolean },
  ) {
    this.#files = files;
    this.#open = open;
    const { includeDirectories, root, cwd, refusesMissingIncludes: strict = false } = settings;
    const loadFile = fileLoader({ includeDirectories, root, cwd });
    const byPath = new Map(files.map((file) => [realFile(file.path), file]));
    byPath.delete(undefined);
    for (const file of files.filter(mayInclude)) {
      const opened = this.open(file);
      if (opened.catalog.directives.length === 0) continue;
      const reached = new Set<File>();
      // The entries of the domain's own files are looked up later, when those are up to date.
      const load: Loader = (path, context) => {
        const loaded = loadFile(path, context);
        const known = loaded && byPath.get(realFile(loaded.filename));
        if (!known) return loaded;
        if (known !== file) reached.add(known);
        const directives = new Catalog();
        directives.setItems(this.#keep(known).catalog.directives);
        return { filename: loaded.filename, content: stringifyPo(directives) };
      };
      const { catalog: others, diagnostics } = readIncluded(opened.catalog, { load, strict });
      for (const diagnostic of diagnostics) {
        // A file of the domain reports its own directives, with their true lines.
        const owner = byPath.get(realFile(diagnostic.file ?? '')) ?? file;
        if (owner === file && diagnostic.code.startsWith('include-'))
          this.warnings.push(diagnostic);
      }
      this.#includes.set(file, { files: [...reached], others });
      if (reached.size > 0 && !this.#kept.has(file)) this.#kept.set(file, opened);
    }
  }

  open(file: File): Opened {
    return this.#kept.get(file) ?? this.#open(file);
  }

  /** The order of updating: templates first, and `nl.po` before the `nl_BE.po` that includes it. */
  inOrder(): File[] {
    const rank = (file: File): number =>
      file.locale === undefined ? -1 : (this.#includes.get(file)?.files.length ?? 0);
    return this.#files.toSorted((a, b) => rank(a) - rank(b));
  }

  /** Whether a file's name only looks like a locale, as that of an included `app.po` does. */
  isShared(file: File): boolean {
    const language = languageOf(file.locale);
    return (
      file.locale !== undefined &&
      this.#includersOf(file).some(({ locale }) => languageOf(locale) !== language) &&
      languageOf(this.open(file).catalog.header.language) !== language
    );
  }

  neighboursOf(file: File): Neighbours {
    const catalogOf = (other: File): Catalog => this.open(other).catalog;
    const own = this.#includes.get(file);
    return {
      included: own ? [...own.files.map(catalogOf), own.others] : [],
      referrers: this.#includersOf(file).map(catalogOf),
    };
  }

  #includersOf(file: File): File[] {
    return this.#files.filter((other) => this.#includes.get(other)?.files.includes(file));
  }

  #keep(file: File): Opened {
    const opened = this.open(file);
    this.#kept.set(file, opened);
    return opened;
  }
}
