// Turns the files that hold a domain's messages into a short list of folders, which also covers
// the files that are yet to be written.
import { posix } from 'node:path';
import { BUILT_IN_LANGUAGES } from '@lexipo/extract/node';
import { isAside } from '../sources/own-code.js';
import { exclusionOf } from '../sources/path-pattern.js';
import { languagesOf, UNNAMED } from '../sources/settings.js';
import { type Examined, messagesOf } from './examine.js';
import { foldersAbove, isInside, outermost } from './folders.js';
import type { Survey } from './survey.js';

/** A new project will get these, and may not tell git to ignore them. */
const FOLDERS_TO_COME = ['build', 'dist', 'vendor'];

/** A "rival" is a file of another domain, whose messages this one would take if it scanned it. */
export class SourceFolders {
  readonly #survey: Survey;
  readonly #domain: Examined;
  readonly #name: string;
  readonly #holders: Set<string>;
  readonly #rivals: string[];
  readonly #others: readonly Examined[];

  constructor(survey: Survey, domain: Examined, name: string, others: readonly Examined[]) {
    this.#survey = survey;
    this.#domain = domain;
    this.#name = name;
    this.#others = others;
    this.#holders = new Set(domain.holders);
    const kinds = new Set(domain.holders.map((path) => domain.reader.kindOf(path)));
    const isRival = (path: string): boolean =>
      !this.#holders.has(path) &&
      (domain.reader.takes(path) || kinds.has(domain.reader.kindOf(path))) &&
      this.isMarked(path);
    // A domain without catalogs has no holders yet, and will take all of its package.
    const filesOf = ({ holders, catalogs, reader, home }: Examined): string[] =>
      holders.length > 0 || catalogs.entries.length > 0 || isInside(domain.home, home)
        ? holders
        : reader.sourcesIn(home).filter((path) => reader.takes(path));
    this.#rivals = others.flatMap(filesOf).filter(isRival);
  }

  isMarked(path: string): boolean {
    return messagesOf(this.#domain, [path]).some(
      ({ domain }) => domain === UNNAMED || domain === this.#name,
    );
  }

  /** The whole package if the domain has it to itself, or else the widest folders without a rival. */
  folders(): { sources: string[]; exclude: string[] } {
    const { home, holders, keys, conventions, catalogs, reader } = this.#domain;
    const nested = this.#others
      .map((other) => other.home)
      .filter((folder) => folder !== home && isInside(folder, home) && !this.#holds(folder));
    const rivals = this.#rivals.filter((path) => !nested.some((folder) => isInside(path, folder)));
    const isAlone = !rivals.some((path) => isInside(path, home));
    const isListed = (conventions.listed?.paths.length ?? 0) > 0;
    const isWhole = keys.preset !== undefined || home !== '.' || catalogs.entries.length === 0;
    const inNested = (path: string): boolean => nested.some((folder) => isInside(path, folder));
    if (isAlone && isWhole && !isListed) {
      const outside = holders
        .filter((path) => !isInside(path, home))
        .map((path) => this.#widest(path, rivals));
      const exclude = nested.filter((folder) =>
        this.#rivals.some((path) => isInside(path, folder)),
      );
      return { sources: outermost([home, ...outside]), exclude };
    }
    const kinds = new Set(holders.map((path) => reader.kindOf(path)));
    const isNew = (path: string): boolean =>
      (reader.takes(path) || kinds.has(reader.kindOf(path))) &&
      this.isMarked(path) &&
      !this.#asideOf(path) &&
      !inNested(path);
    const fresh = isAlone ? reader.sourcesIn(home).filter(isNew) : [];
    const sources = outermost(
      [...holders, ...fresh].map((path) => this.#widest(path, this.#rivals)),
    );
    return { sources, exclude: [] };
  }

  /** What is in these sources and is not the program: tests, installed and built code, and examples. */
  exclusions(inSources: readonly string[]): string[] {
    const { reader, catalogs, home } = this.#domain;
    const others = inSources
      .flatMap((path) => reader.whyNotOwn(path) ?? [])
      .filter(({ path }) => !this.#holds(path));
    const paths = new Map(others.map(({ path, glob }) => [path, glob]));
    const globs = [...paths.values()];
    const takesHolder = (glob: string): boolean =>
      this.#domain.holders.some(exclusionOf(this.#survey.root, glob).matches);
    const isRepeated = (glob: string): boolean =>
      glob.includes('.*') || globs.indexOf(glob) !== globs.lastIndexOf(glob);
    const asGlob = new Set(
      [...new Set(globs)].filter((glob) => isRepeated(glob) && !takesHolder(glob)),
    );
    const aside = inSources.flatMap((path) =>
      this.#asideOf(path) && this.isMarked(path) ? (this.#asideOf(path) ?? []) : [],
    );
    const toCome =
      catalogs.entries.length === 0 ? FOLDERS_TO_COME.map((name) => posix.join(home, name)) : [];
    const isLeft = (path: string): boolean => !asGlob.has(`**/${posix.basename(path)}`);
    return [
      ...Array.from(paths, ([path, glob]) => (asGlob.has(glob) ? glob : path)),
      ...aside,
      ...toCome.filter(isLeft),
    ];
  }

  /** The languages of the holders, and those that would add no message today. */
  scanners(files: readonly string[]): string[] | undefined {
    const { keys, reader, holders, oddFiles, catalogs } = this.#domain;
    const kindsOf = (paths: readonly string[]): string[] => [
      ...new Set(paths.flatMap((path) => reader.kindOf(path) ?? [])),
    ];
    const given = languagesOf(keys).map(({ name }) => name);
    const marked = files.filter(
      (path) => (keys.preset === undefined || this.#holders.has(path)) && this.isMarked(path),
    );
    const sure = catalogs.entries.length > 0 ? holders : marked;
    const needed = kindsOf(sure.filter((path) => !oddFiles.has(path) && this.isMarked(path)));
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
    return this.#domain.holders.some((path) => isInside(path, folder));
  }

  /** A folder of examples or documentation at the top of the package, if the file is in one. */
  #asideOf(path: string): string | undefined {
    const { home } = this.#domain;
    const [top = ''] = posix.relative(home, path).split('/');
    const folder = posix.join(home, top);
    return isAside(posix.relative(home, path)) && !this.#holds(folder) ? folder : undefined;
  }

  /** The widest folder below the file's package that holds no rival; else a glob, or the file. */
  #widest(path: string, rivals: readonly string[]): string {
    const { home } = this.#domain;
    const folder = posix.dirname(path);
    const top = isInside(path, home) ? home : this.#survey.packageOf(folder);
    const below = foldersAbove(folder).filter((each) => each !== top && isInside(each, top));
    const free = below.findLast((each) => !rivals.some((rival) => isInside(rival, each)));
    if (free !== undefined) return free;
    const extension = posix.extname(path);
    const isAlike = (rival: string): boolean =>
      posix.dirname(rival) === folder && posix.extname(rival) === extension;
    return extension === '' || rivals.some(isAlike) ? path : posix.join(folder, `*${extension}`);
  }
}
