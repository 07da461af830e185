// WordPress finds a script's translations by the md5 of the path that the browser loads. That is
// the built script, while the messages are in its sources.
import { posix } from 'node:path';

import { UNNAMED } from '../../sources/settings.js';
import { foldersAbove, isInside, outermost } from '../folders.js';

import type { Survey } from '../survey.js';
import type { SettledDomain } from './ecosystem.js';

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const ENTRY_ENDS = ['', '/index'].flatMap((end) =>
  ['js', 'jsx', 'ts', 'tsx', 'vue'].map((extension) => `${end}.${extension}`),
);
const BUILT_FOLDER = /(?<=^|\/)(?:build|dist)\//;
const IMPORT = /(?:\bfrom|\bimport|\brequire)\s*\(?\s*['"](\.{1,2}(?:\/[^'"]*)?)['"]/g;
/** A script that imports or has types is built before a browser gets it. */
const NEEDS_BUILD = /^\s*(?:import|export)\b|\brequire\s*\(\s*['"]/m;
/** A path into a built folder in PHP, as in `plugins_url('build/admin.js', __FILE__)`. */
const ENQUEUED =
  /['"}]\/?((?:[\w-]+\/)*(?:build|dist)\/[\w./-]+?)(?:\.min\.js|\.js|\.asset\.php)['"?]/g;

const BUILT_FOLDER_ALONE = /['"]\/?((?:[\w-]+\/)*(?:build|dist))\/['"]/;

/** The scripts of one plugin or theme. Paths start at the project's root. */
export class Scripts {
  readonly #survey: Survey;
  readonly #root: string;
  readonly #domain: SettledDomain;
  /** The sources with messages of the domain. */
  readonly marked: string[];

  constructor(survey: Survey, root: string, domain: SettledDomain) {
    this.#survey = survey;
    this.#root = root;
    this.#domain = domain;
    this.marked = domain.files.filter(
      (path) => SCRIPT.test(path) && this.#msgidsIn(path).length > 0,
    );
  }

  needsBuild(path: string): boolean {
    return !path.endsWith('.js') || NEEDS_BUILD.test(this.#survey.textOf(path));
  }

  /** Every built script that the plugin has, names, or gets from wp-scripts by default. */
  built(): string[] {
    const survey = this.#survey;
    const { reader } = this.#domain;
    const isBuilt = (path: string): boolean => reader.whyNotOwn(path)?.kind === 'built';
    const onDisk = survey.files.filter(
      (path) =>
        isInside(path, this.#root) &&
        path.endsWith('.js') &&
        isBuilt(path) &&
        this.#msgidsIn(path).length > 0,
    );
    const byDefault = survey
      .find(/^package\.json$/, this.#root)
      .filter((path) => survey.textOf(path).includes('wp-scripts build'))
      .map((path) => posix.join(posix.dirname(path), 'build/index.js'))
      .filter((path) => this.#entryOf(path));
    const named = [...this.#ofBlocks(), ...this.#enqueued(), ...onDisk];
    return [...new Set([named, byDefault].find((paths) => paths.length > 0) ?? this.#mirrored())];
  }

  /** Whether a built script comes from this file. */
  isEntry(path: string, built: readonly string[]): boolean {
    return built.some((script) => this.#entryOf(script) === path);
  }

  /** The marked sources that are known to go into a built script. Undefined if nothing tells. */
  sourcesOf(built: string): string[] | undefined {
    const entry = this.#entryOf(built);
    const imported = new Set(entry === undefined ? [] : [entry]);
    for (const path of imported) for (const file of this.#importsOf(path)) imported.add(file);
    const bundled = new Set(this.#survey.has(built) ? this.#msgidsIn(built) : []);
    if (entry === undefined && !this.#survey.has(built)) return undefined;
    const isBundled = (path: string): boolean =>
      this.needsBuild(path) && this.#msgidsIn(path).every((msgid) => bundled.has(msgid));
    const files = this.marked.filter(
      (path) => imported.has(path) || (entry === undefined && isBundled(path)),
    );
    // Folders and not files, so that a new module needs no new setting.
    const holders = entry !== undefined && files.length > 0 ? [entry, ...files] : files;
    return outermost(holders.map(posix.dirname));
  }

  #msgidsIn(path: string): string[] {
    const { reader, name } = this.#domain;
    return reader
      .messagesIn(path)
      .filter(({ domain }) => domain === name || domain === UNNAMED)
      .map(({ msgid }) => msgid);
  }

  #resolve(path: string): string | undefined {
    const stem = path.replace(/\/$|\.js$/, '');
    return [path, ...ENTRY_ENDS.map((end) => stem + end)].find(
      (each) => SCRIPT.test(each) && this.#survey.has(each),
    );
  }

  /** `build/blocks/a.js` comes from `src/blocks/a.js`, `src/blocks/a/index.tsx` or the like. */
  #entryOf(built: string): string | undefined {
    if (!BUILT_FOLDER.test(built)) return undefined;
    const places = ['src/', 'src/js/', 'src/blocks/', 'js/', ''].map((folder) =>
      built.replace(BUILT_FOLDER, folder),
    );
    return places.map((path) => this.#resolve(path)).find(Boolean);
  }

  /** wp-scripts copies a `block.json` from `src` to `build`, where its paths then start. */
  #ofBlocks(): string[] {
    return this.#survey.find(/^block\.json$/, this.#root).flatMap((file) => {
      const { editorScript, script, viewScript } = this.#survey.jsonOf(file);
      return [editorScript, script, viewScript]
        .flat()
        .flatMap((value) => /^file:(.+)/.exec(String(value))?.[1] ?? [])
        .map((path) => posix.join(posix.dirname(file), path))
        .map((path) => (BUILT_FOLDER.test(path) ? path : path.replace(/(?<=^|\/)src\//, 'build/')))
        .filter((path) => BUILT_FOLDER.test(path))
        .map((path) => path.replace(/\.[jt]sx?$/, '.js'));
    });
  }

  /** Where PHP puts a script's name after `assets/dist/`, `assets/js/a.js` is `assets/dist/js/a.js`. */
  #mirrored(): string[] {
    const folders = this.#phpFiles().flatMap(
      (file) => BUILT_FOLDER_ALONE.exec(this.#survey.textOf(file))?.[1] ?? [],
    );
    return [...new Set(folders)].flatMap((name) => {
      const folder = posix.join(this.#root, name);
      const beside = posix.dirname(folder);
      const modules = this.#domain.files.filter(
        (path) => SCRIPT.test(path) && isInside(path, beside) && this.needsBuild(path),
      );
      const imported = new Set(modules.flatMap((path) => this.#importsOf(path)));
      return modules
        .filter((path) => !imported.has(path))
        .map((path) =>
          posix.join(
            folder,
            posix
              .relative(beside, path)
              .replace(/^src\//, '')
              .replace(SCRIPT, '.js'),
          ),
        );
    });
  }

  #importsOf(path: string): string[] {
    const targets = Array.from(
      this.#survey.textOf(path).matchAll(IMPORT),
      ([, target = '']) => target,
    );
    return targets.flatMap(
      (target) => this.#resolve(posix.join(posix.dirname(path), target)) ?? [],
    );
  }

  #phpFiles(): string[] {
    return this.#domain.files.filter((file) => file.endsWith('.php'));
  }

  #enqueued(): string[] {
    return this.#phpFiles().flatMap((file) =>
      Array.from(this.#survey.textOf(file).matchAll(ENQUEUED), ([, stem]) => {
        const folders = foldersAbove(posix.dirname(file)).filter((folder) =>
          isInside(folder, this.#root),
        );
        const paths = folders.map((folder) => posix.join(folder, `${stem}.js`));
        const known =
          paths.find((path) => this.#survey.has(path)) ??
          paths.findLast((path) => this.#entryOf(path));
        return known ?? posix.join(this.#root, `${stem}.js`);
      }),
    );
  }
}
