import { posix, resolve } from 'node:path';
import { detectLanguage } from '@lexipo/extract/node';
import { type Diagnostic, quoted } from '@lexipo/utils';
import picomatch from 'picomatch';
import type { SourceGroup } from '../config/types.js';
import type { ProjectDomain } from '../domain.js';
import { portablePath, statOf } from '../paths.js';
import type { Project } from '../project.js';
import type { FileTree } from './tree.js';

/** A path or a glob from the configuration. */
interface PathPattern {
  /** The file or folder that holds all that it matches. */
  base: string;
  isGlob: boolean;
  matches(path: string): boolean;
}

interface Source extends PathPattern {
  group: SourceGroup;
  /** Its place in the domain's `sources`. */
  index: number;
}

export const isMinified = (path: string): boolean => /[.-]min\.\w+$/.test(path);

/** A folder stands for all that is in it. A name such as `app/[id]` is a path if it exists. */
function patternOf(root: string, text: string): PathPattern {
  const path = portablePath(root, resolve(root, text.replaceAll('\\', '/')));
  const { base, isGlob } = picomatch.scan(path);
  if (isGlob && !statOf(resolve(root, path))) {
    const matches = picomatch([path, `${path}/**`], { dot: true });
    return { base: base || '.', isGlob, matches };
  }
  const matches = (file: string): boolean =>
    path === '.' ? !file.startsWith('../') : file === path || file.startsWith(`${path}/`);
  return { base: path, isGlob: false, matches };
}

/** Which files one domain scans. Paths start at the project's root. */
export class SourceSet {
  readonly #project: Project;
  readonly #domain: ProjectDomain;
  readonly #tree: FileTree;
  readonly #sources: Source[];
  readonly #excluded: PathPattern[];

  constructor(project: Project, domain: ProjectDomain, tree: FileTree) {
    this.#project = project;
    this.#domain = domain;
    this.#tree = tree;
    const { sources = [], exclude = [] } = domain.settings;
    // As in a .gitignore, `*.test.ts` holds in every folder.
    this.#excluded = exclude.map((text) =>
      patternOf(project.root, /^\*[^/]*$/.test(text) ? `**/${text}` : text),
    );
    this.#sources = sources.flatMap((source, index) => {
      const group = typeof source === 'string' ? { files: source } : source;
      return [group.files]
        .flat()
        .map((text) => ({ ...patternOf(project.root, text), group, index }));
    });
  }

  /** An error for each source that does not exist: a typing slip must not retire its messages. */
  faults(): Diagnostic[] {
    return this.#sources
      .filter(({ base }) => !statOf(resolve(this.#project.root, base)))
      .map(({ base, index }) => ({
        code: 'file-not-found',
        severity: 'error',
        message: `no such file or folder: ${quoted(base)}`,
        ...this.#project.locate('domains', this.#domain.name, 'sources', index),
      }));
  }

  /** The files to scan, sorted and each with its settings, and those of no language that we scan. */
  list(): { files: [string, SourceGroup][]; others: string[] } {
    const files = new Map<string, SourceGroup>();
    const others = new Set<string>();
    for (const source of this.#sources) {
      for (const path of this.#tree.filesUnder(source.base)) {
        if (!this.#takes(source, path) || this.#excluded.some(({ matches }) => matches(path)))
          continue;
        if (!this.#hasLanguage(source, path)) others.add(path);
        // A group with settings wins over a plain folder that holds the same file.
        else if (Object.keys(files.get(path) ?? {}).length <= 1) files.set(path, source.group);
      }
    }
    return {
      files: [...files].sort(([a], [b]) => (a < b ? -1 : 1)),
      others: [...others].filter((path) => !files.has(path)),
    };
  }

  /** Whether references to this file are ours to drop: it is a source, or was one, or is excluded. */
  covers(path: string): boolean {
    return this.#sources.some(
      (source) =>
        this.#takes(source, path) &&
        (path === source.base || !this.#tree.skips(source.base, path)) &&
        this.#hasLanguage(source, path),
    );
  }

  #takes({ base, matches }: Source, path: string): boolean {
    if (path === base) return true;
    if (!matches(path) || isMinified(path)) return false;
    return !this.#project.domains.some(({ outputs }) => outputs.some((out) => out.localeIn(path)));
  }

  /** A group that names its language takes any file, but for the images and fonts of a folder. */
  #hasLanguage({ group, base, isGlob }: Source, path: string): boolean {
    if (group.language !== undefined || group.pattern !== undefined) {
      return isGlob || path === base || !BINARY.test(posix.extname(path));
    }
    return detectLanguage(resolve(this.#project.root, path)) !== undefined;
  }
}

const BINARY = /^\.(?:avif|eot|g?mo|gif|gz|ico|jpe?g|mp[34]|otf|pdf|png|ttf|webp|woff2?|zip)$/i;
