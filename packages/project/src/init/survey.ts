// A project's files as `init` sees them. Paths start at the project's root.

import { posix, resolve } from 'node:path';
import type { FoundMessage, Language } from '@lexipo/extract';
import { languageOfFile } from '@lexipo/extract/internal';
import { type ProcessOptions, type ScannedFile, scanFile } from '@lexipo/extract/node';
import { parseJson } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import type { SourceKeys } from '../config/source-keys.js';
import { portablePath } from '../paths.js';
import { isBundle, type OtherCode, OwnCode } from '../sources/own-code.js';
import { languagesOf, scanOptionsOf } from '../sources/settings.js';
import { isMinified } from '../sources/source-set.js';
import { FileTree } from '../sources/tree.js';
import { unlessFaulty } from '../unless-faulty.js';
import { foldersAbove, isInside } from './folders.js';

const MANIFESTS = [
  ...['package.json', 'composer.json', 'pyproject.toml', 'setup.py'],
  ...['Makefile.PL', 'Build.PL', 'dist.ini'],
];

export class Survey {
  readonly root: string;
  /** All that git does not ignore, but for minified scripts and WordPress's compiled catalogs. */
  readonly files: readonly string[];
  /** Those that are not installed, built or part of the tests, going by their paths. */
  readonly ownFiles: readonly string[];
  readonly ownCode: OwnCode;
  readonly #paths: Set<string>;
  readonly #searches = new Map<string, string[]>();
  readonly #readers = new Map<string, SourceReader>();

  constructor(root: string) {
    this.root = root;
    this.ownCode = new OwnCode(root);
    this.files = new FileTree(root)
      .filesUnder('.')
      .filter((path) => !isMinified(path) && !path.endsWith('.l10n.php'));
    this.ownFiles = this.files.filter((path) => this.ownCode.has(path));
    this.#paths = new Set(this.files);
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  /** The program's files in a folder and below it, whose names fit. */
  find(name: RegExp, folder = '.'): string[] {
    return this.ownFiles.filter(
      (path) => isInside(path, folder) && name.test(posix.basename(path)),
    );
  }

  /** Those of them whose text fits too. Each of a project's domains may ask the same. */
  findText(name: RegExp, text: RegExp, folder = '.'): string[] {
    const key = `${name} ${text} ${folder}`;
    const found =
      this.#searches.get(key) ??
      this.find(name, folder).filter((path) => text.test(this.textOf(path)));
    this.#searches.set(key, found);
    return found;
  }

  /** Empty for a file that cannot be read. */
  textOf(path: string): string {
    return unlessFaulty(() => new TextDecoder().decode(readBytes(resolve(this.root, path)))) ?? '';
  }

  jsonOf(path: string): Record<string, unknown> {
    return Object(unlessFaulty(() => parseJson(readBytes(resolve(this.root, path)))));
  }

  /** The nearest folder with a manifest, from this one upwards. */
  packageOf(folder: string): string {
    const hasManifest = (each: string): boolean =>
      MANIFESTS.some((name) => this.has(posix.join(each, name)));
    return foldersAbove(folder).find(hasManifest) ?? '.';
  }

  /** Scans as a domain with these keys would. Each file is scanned once for the same keys. */
  reader({ preset, scanners, keywords = [], jinja, commentTags }: SourceKeys): SourceReader {
    const keys = { preset, scanners, keywords, jinja, commentTags };
    const id = JSON.stringify(keys);
    const reader = this.#readers.get(id) ?? new SourceReader(this, keys);
    this.#readers.set(id, reader);
    return reader;
  }
}

/** Reads every language that lexipo knows. The keys' `scanners` only settle shared extensions. */
export class SourceReader {
  readonly #survey: Survey;
  /** Those that a folder would yield. */
  readonly languages: readonly Language[];
  readonly #options: ProcessOptions;
  readonly #scans = new Map<string, ScannedFile>();

  constructor(survey: Survey, keys: SourceKeys) {
    this.#survey = survey;
    this.languages = languagesOf(keys);
    this.#options = scanOptionsOf(keys);
  }

  kindOf(path: string): string | undefined {
    return languageOfFile(resolve(this.#survey.root, path), this.languages)?.name;
  }

  /** Whether a folder would yield this file with these keys. */
  takes(path: string): boolean {
    const kind = this.kindOf(path);
    return this.languages.some(({ name }) => name === kind);
  }

  scan(path: string, kind = this.kindOf(path)): ScannedFile | undefined {
    if (kind === undefined) return undefined;
    const key = `${kind} ${path}`;
    const file = portablePath('.', resolve(this.#survey.root, path));
    const scanned = this.#scans.get(key) ?? scanFile(file, { ...this.#options, kind });
    this.#scans.set(key, scanned);
    return scanned;
  }

  messagesIn(path: string, kind?: string): FoundMessage[] {
    return this.scan(path, kind)?.messages ?? [];
  }

  /** Why a file is not part of the program: by its path, or because a bundler wrote it. */
  whyNotOwn(path: string): OtherCode | undefined {
    const byPath = this.#survey.ownCode.whyNot(path);
    if (byPath || !/\.[cm]?js$/.test(path) || this.messagesIn(path).length === 0) return byPath;
    return isBundle(this.#survey.textOf(path)) ? { kind: 'built', path, glob: path } : undefined;
  }

  /** The program's own files in a folder that a scanner can read. */
  sourcesIn(folder: string): string[] {
    return this.#survey.ownFiles.filter(
      (path) => isInside(path, folder) && this.kindOf(path) && !this.whyNotOwn(path),
    );
  }
}
