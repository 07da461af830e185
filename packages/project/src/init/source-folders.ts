// Turns the files that hold a domain's messages into a short list of folders, which also covers
// the files that are yet to be written.
import { posix } from 'node:path';
import { BUILT_IN_LANGUAGES } from '@lexipo/extract/node';
import { isInExamples } from '../sources/own-code.js';
import { exclusionOf } from '../sources/path-pattern.js';
import { languagesOf, UNNAMED } from '../sources/settings.js';
import { type ExaminedDomain, messagesOf } from './examined.js';
import { foldersAbove, isInside, outermost } from './folders.js';
import type { Survey } from './survey.js';

/** A new project will get these, and may not tell git to ignore them. */
const FOLDERS_TO_COME = ['build', 'dist', 'vendor'];

/** Chooses one domain's folders so that they hold no file with another domain's messages. */
export class SourceFolders {
  readonly #survey: Survey;
  readonly #domain: ExaminedDomain;
  readonly #name: string;
  readonly #knownSources: Set<string>;
  readonly #ofOtherDomains: string[];
  readonly #others: readonly ExaminedDomain[];

  constructor(
    survey: Survey,
    domain: ExaminedDomain,
    name: string,
    others: readonly ExaminedDomain[],
  ) {
    this.#survey = survey;
    this.#domain = domain;
    this.#name = name;
    this.#others = others;
    this.#knownSources = new Set(domain.knownSources);
    const kinds = new Set(domain.knownSources.map((path) => domain.reader.kindOf(path)));
    const isOfOtherDomain = (path: string): boolean =>
      !this.#knownSources.has(path) &&
      (domain.reader.takes(path) || kinds.has(domain.reader.kindOf(path))) &&
      this.isMarked(path);
    // A domain without catalogs has no known sources yet, and will take all of its package.
    const filesOf = ({ knownSources, catalogs, reader, packageRoot }: ExaminedDomain): string[] =>
      knownSources.length > 0 ||
      catalogs.entries.length > 0 ||
      isInside(domain.packageRoot, packageRoot)
        ? knownSources
        : reader.sourcesIn(packageRoot).filter((path) => reader.takes(path));
    this.#ofOtherDomains = others.flatMap(filesOf).filter(isOfOtherDomain);
  }

  isMarked(path: string): boolean {
    return messagesOf(this.#domain, [path]).some(
      ({ domain }) => domain === UNNAMED || domain === this.#name,
    );
  }

  /** The whole package if the domain has it to itself, or else the widest folders without another domain's files. */
  folders(): { sources: string[]; exclude: string[] } {
    const { packageRoot, knownSources, keys, conventions, catalogs, reader } = this.#domain;
    const nested = this.#others
      .map((other) => other.packageRoot)
      .filter(
        (folder) => folder !== packageRoot && isInside(folder, packageRoot) && !this.#holds(folder),
      );
    const avoided = this.#ofOtherDomains.filter(
      (path) => !nested.some((folder) => isInside(path, folder)),
    );
    const isAlone = !avoided.some((path) => isInside(path, packageRoot));
    const isListed = (conventions.listed?.paths.length ?? 0) > 0;
    const isWhole =
      keys.preset !== undefined || packageRoot !== '.' || catalogs.entries.length === 0;
    const inNested = (path: string): boolean => nested.some((folder) => isInside(path, folder));
    if (isAlone && isWhole && !isListed) {
      const outside = knownSources
        .filter((path) => !isInside(path, packageRoot))
        .map((path) => this.#widest(path, avoided));
      const exclude = nested.filter((folder) =>
        this.#ofOtherDomains.some((path) => isInside(path, folder)),
      );
      return { sources: outermost([packageRoot, ...outside]), exclude };
    }
    const kinds = new Set(knownSources.map((path) => reader.kindOf(path)));
    const isNew = (path: string): boolean =>
      (reader.takes(path) || kinds.has(reader.kindOf(path))) &&
      this.isMarked(path) &&
      !this.#examplesFolderOf(path) &&
      !inNested(path);
    const fresh = isAlone ? reader.sourcesIn(packageRoot).filter(isNew) : [];
    const sources = outermost(
      [...knownSources, ...fresh].map((path) => this.#widest(path, this.#ofOtherDomains)),
    );
    return { sources, exclude: [] };
  }

  /** What is in these sources and is not the program: tests, installed and built code, and examples. */
  exclusions(inSources: readonly string[]): string[] {
    const { reader, catalogs, packageRoot } = this.#domain;
    const others = inSources
      .flatMap((path) => reader.whyNotOwn(path) ?? [])
      .filter(({ path }) => !this.#holds(path));
    const paths = new Map(others.map(({ path, glob }) => [path, glob]));
    const globs = [...paths.values()];
    const takesKnownSource = (glob: string): boolean =>
      this.#domain.knownSources.some(exclusionOf(this.#survey.root, glob).matches);
    const isRepeated = (glob: string): boolean =>
      glob.includes('.*') || globs.indexOf(glob) !== globs.lastIndexOf(glob);
    const asGlob = new Set(
      [...new Set(globs)].filter((glob) => isRepeated(glob) && !takesKnownSource(glob)),
    );
    const examples = inSources
      .filter((path) => this.#examplesFolderOf(path) && this.isMarked(path))
      .flatMap((path) => this.#examplesFolderOf(path) ?? []);
    const toCome =
      catalogs.entries.length === 0
        ? FOLDERS_TO_COME.map((name) => posix.join(packageRoot, name))
        : [];
    const isNotCovered = (path: string): boolean => !asGlob.has(`**/${posix.basename(path)}`);
    return [
      ...Array.from(paths, ([path, glob]) => (asGlob.has(glob) ? glob : path)),
      ...examples,
      ...toCome.filter(isNotCovered),
    ];
  }

  /** The languages of the known sources, and those that would add no message today. */
  scanners(files: readonly string[]): string[] | undefined {
    const { keys, reader, knownSources, languageByFile, catalogs } = this.#domain;
    const kindsOf = (paths: readonly string[]): string[] => [
      ...new Set(paths.flatMap((path) => reader.kindOf(path) ?? [])),
    ];
    const given = languagesOf(keys).map(({ name }) => name);
    const marked = files.filter(
      (path) => (keys.preset === undefined || this.#knownSources.has(path)) && this.isMarked(path),
    );
    const sure = catalogs.entries.length > 0 ? knownSources : marked;
    const needed = kindsOf(sure.filter((path) => !languageByFile.has(path) && this.isMarked(path)));
    if (keys.preset !== undefined) {
      return needed.every((name) => given.includes(name))
        ? keys.scanners
        : [...new Set([...given, ...needed])];
    }
    const isBuiltIn = (kind: string): boolean =>
      BUILT_IN_LANGUAGES.some(({ name }) => name === kind);
    if (needed.every(isBuiltIn)) return undefined;
    const doubtful = kindsOf(marked);
    return kindsOf(files)
      .filter((kind) => needed.includes(kind) || isBuiltIn(kind) || !doubtful.includes(kind))
      .sort();
  }

  #holds(folder: string): boolean {
    return this.#domain.knownSources.some((path) => isInside(path, folder));
  }

  /** A folder of examples or documentation at the top of the package, if the file is in one. */
  #examplesFolderOf(path: string): string | undefined {
    const { packageRoot } = this.#domain;
    const [top = ''] = posix.relative(packageRoot, path).split('/');
    const folder = posix.join(packageRoot, top);
    return isInExamples(posix.relative(packageRoot, path)) && !this.#holds(folder)
      ? folder
      : undefined;
  }

  /** The widest folder below the file's package that holds none of `avoided`; else a glob, or the file. */
  #widest(path: string, avoided: readonly string[]): string {
    const { packageRoot } = this.#domain;
    const folder = posix.dirname(path);
    const top = isInside(path, packageRoot) ? packageRoot : this.#survey.packageOf(folder);
    const below = foldersAbove(folder).filter((each) => each !== top && isInside(each, top));
    const free = below.findLast((each) => !avoided.some((other) => isInside(other, each)));
    if (free !== undefined) return free;
    const extension = posix.extname(path);
    const isAlike = (other: string): boolean =>
      posix.dirname(other) === folder && posix.extname(other) === extension;
    return extension === '' || avoided.some(isAlike) ? path : posix.join(folder, `*${extension}`);
  }
}
