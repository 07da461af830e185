import { posix, resolve } from 'node:path';
import type { Language } from '@lexipo/extract';
import { findLanguage, languageOfFile } from '@lexipo/extract/internal';
import { type Diagnostic, quoted } from '@lexipo/utils';
import type { SourceGroup } from '../config/types.js';
import type { ProjectDomain } from '../domain.js';
import { statOf } from '../paths.js';
import type { Project } from '../project.js';
import { exclusionOf, type PathPattern, patternOf } from './path-pattern.js';
import { languagesOf } from './settings.js';
import type { FileTree, NotCheckedOut } from './tree.js';

interface Source extends PathPattern {
  group: SourceGroup;
  /** Its place in the domain's `sources`. */
  index: number;
  /** Whether it names `.pot` files, which are read and not scanned. */
  isTemplate: boolean;
}

/** A file to scan, with the settings of its group. */
export interface SourceFile {
  path: string;
  /** The name of its language. */
  kind: string;
  group: SourceGroup;
}

export interface SourceList {
  /** Sorted by path. */
  files: SourceFile[];
  /** The templates of other tools. */
  templates: string[];
  /** The files in the same folders that are of no language which the domain scans. */
  others: string[];
}

const BINARY = /^\.(?:avif|eot|g?mo|gif|gz|ico|jpe?g|mp[34]|otf|pdf|png|ttf|webp|woff2?|zip)$/i;

export const isMinified = (path: string): boolean => /[.-]min\.\w+$/.test(path);

const hasSettings = (group: SourceGroup | undefined): boolean =>
  Object.keys(group ?? {}).length > 1;

/** Which files one domain scans. Paths start at the project's root. */
export class SourceSet {
  readonly #project: Project;
  readonly #domain: ProjectDomain;
  readonly #tree: FileTree;
  readonly #sources: Source[];
  readonly #excluded: PathPattern[];
  readonly #languages: readonly Language[];

  constructor(project: Project, domain: ProjectDomain, tree: FileTree) {
    this.#project = project;
    this.#domain = domain;
    this.#tree = tree;
    const { sources = [], exclude = [] } = domain.settings;
    this.#languages = languagesOf(domain.settings);
    this.#excluded = exclude.map((text) => exclusionOf(project.root, text));
    this.#sources = sources.flatMap((source, index) => {
      const group = typeof source === 'string' ? { files: source } : source;
      return [group.files].flat().map((text) => {
        const isTemplate = text.endsWith('.pot');
        return { ...patternOf(project.root, text), group, index, isTemplate };
      });
    });
  }

  /** An error for each source that does not exist: a typing slip must not retire its messages. */
  faults(): Diagnostic[] {
    return this.#sources.flatMap((source): Diagnostic[] => {
      const problem = this.#problemOf(source);
      if (problem === undefined) return [];
      const location = this.#project.locate('domains', this.#domain.name, 'sources', source.index);
      return [{ code: 'file-not-found', severity: 'error', message: problem, ...location }];
    });
  }

  list(): SourceList {
    const files = new Map<string, SourceFile>();
    const templates = new Set<string>();
    const others = new Set<string>();
    for (const source of this.#sources) {
      for (const path of this.#tree.filesUnder(source.base)) {
        if (!this.#takes(source, path) || this.excludes(path)) continue;
        if (source.isTemplate) {
          if (path === source.base || path !== this.#domain.pot) templates.add(path);
          continue;
        }
        const kind = this.#kindOf(source, path);
        if (kind === undefined) others.add(path);
        // A group with settings wins over a plain folder that holds the same file.
        else if (!hasSettings(files.get(path)?.group)) {
          files.set(path, { path, kind, group: source.group });
        }
      }
    }
    return {
      files: [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
      templates: [...templates],
      others: [...others].filter((path) => !files.has(path)),
    };
  }

  /** The sources that git has and the disk lacks. */
  notCheckedOut(): NotCheckedOut {
    const { files, submodules } = this.#tree.notCheckedOut();
    const mayHoldSources = (folder: string): boolean =>
      this.#sources.some(({ base, matches }) => matches(folder) || `${base}/`.startsWith(folder));
    return {
      files: files.filter((path) => this.covers(path) && !this.excludes(path)),
      submodules: submodules.filter((path) => mayHoldSources(path) && !this.excludes(path)),
    };
  }

  /** Whether references to this file are ours to drop: it is a source, or was one, or is excluded. */
  covers(path: string): boolean {
    return this.#sources.some(
      (source) =>
        this.#takes(source, path) &&
        (path === source.base || !this.#tree.skips(source.base, path)) &&
        this.#kindOf(source, path) !== undefined,
    );
  }

  excludes(path: string): boolean {
    return this.#excluded.some(({ matches }) => matches(path));
  }

  #problemOf({ base, isGlob, isTemplate, matches }: Source): string | undefined {
    if (statOf(resolve(this.#project.root, base))) {
      const isEmpty = isTemplate && isGlob && !this.#tree.filesUnder(base).some(matches);
      return isEmpty ? `no template in ${quoted(base)} fits this glob` : undefined;
    }
    const { files, submodules } = this.#tree.notCheckedOut();
    const isInGit =
      files.some((path) => `${path}/`.startsWith(`${base}/`)) ||
      submodules.some((folder) => base.startsWith(folder));
    if (isInGit && !isTemplate) return undefined;
    return `no such file or folder: ${quoted(base)}`;
  }

  #takes({ base, matches }: Source, path: string): boolean {
    if (path === base) return true;
    if (!matches(path) || isMinified(path)) return false;
    return !this.#project.domains.some(({ outputs }) => outputs.some((out) => out.localeIn(path)));
  }

  #kindOf({ group, base, isGlob }: Source, path: string): string | undefined {
    const isNamedOutright = path === base;
    const named = group.language ?? (group.pattern === undefined ? undefined : 'template');
    if (named !== undefined) {
      // A group that names its language takes any file, but for the images and fonts of a folder.
      const isText = isGlob || isNamedOutright || !BINARY.test(posix.extname(path));
      return isText ? findLanguage(named)?.name : undefined;
    }
    const language = languageOfFile(resolve(this.#project.root, path), this.#languages);
    const isTaken = language && (isNamedOutright || this.#languages.includes(language));
    return isTaken ? language.name : undefined;
  }
}
