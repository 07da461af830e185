import { existsSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import type { ConflictStyle } from '@lexipo/core';
import { type Diagnostic, type DiagnosticHandler, LexipoError } from '@lexipo/utils';
import { addToGroup } from '@lexipo/utils/internal';
import { readBytes, withFileLock, writeFileAtomic } from '@lexipo/utils/node';
import { Log } from '../log.js';
import { realPathOf } from '../paths.js';
import type { Project } from '../project.js';
import { driverCommand } from './driver-command.js';
import { type RepositoryPath, RepositoryPaths } from './places.js';
import type { GitRepository } from './repository.js';

const DRIVER = 'lexipo';
/** For the merge of several merge bases, which git makes first if two branches merged each other. */
const BASE_DRIVER = 'lexipo-bases';

/** How {@link setUpGit} registers the merge driver. */
export interface GitSetupOptions {
  /** The words that start `lexipo` from any folder, such as the absolute path of its script. */
  command: readonly string[];
  /** How the driver leaves a conflict; `markers` by default. */
  conflicts?: ConflictStyle;
  /**
   * Gets a warning for each catalog to which another attribute gives another driver, and an error
   * for each domain that git cannot merge.
   */
  onDiagnostic?: DiagnosticHandler;
}

/** What {@link setUpGit} did. */
export interface GitSetupReport {
  /** The path of `.gitattributes`, from the working directory. */
  attributesPath: string;
  /** The lines that it gained. */
  added: string[];
  /** The same for each other `.gitattributes`, where catalogs are outside the project's folder. */
  others: { attributesPath: string; added: string[] }[];
}

function attributeLine(pattern: string): string {
  const glob = `/${pattern.replace(/[*?[\\]/g, '\\$&').replaceAll('{locale}', '*')}`;
  return `${/[\s"]/.test(glob) ? JSON.stringify(glob) : glob} merge=${DRIVER}`;
}

function addAttributes(path: string, lines: readonly string[]): string[] {
  return withFileLock(path, () => appendMissing(path, lines));
}

function appendMissing(path: string, lines: readonly string[]): string[] {
  const bytes = existsSync(path) ? Buffer.from(readBytes(path)) : Buffer.alloc(0);
  const text = String(bytes);
  const present = new Set(text.split('\n').map((line) => line.trim()));
  const added = [...new Set(lines)].filter((line) => !present.has(line));
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const start = text === '' || text.endsWith('\n') ? '' : lineEnd;
  const addition = Buffer.from(start + added.map((line) => line + lineEnd).join(''));
  if (added.length > 0) writeFileAtomic(path, Buffer.concat([bytes, addition]));
  return added;
}

/** Where the project's own folder is, unless only its catalogs are in git. */
function placeOfRoot(project: Project, places: RepositoryPaths): RepositoryPath | undefined {
  try {
    return places.of(project.root);
  } catch (error) {
    if (error instanceof LexipoError && error.code === 'git-no-repository') return undefined;
    throw error;
  }
}

function register(repository: GitRepository, projectTop: string, options: GitSetupOptions): void {
  const { command, conflicts } = options;
  const commandWith = (...flags: string[]): string =>
    driverCommand({ command, flags, top: repository.top, projectTop, node: process.execPath });
  const settings = {
    [`${DRIVER}.name`]: 'merge PO files by message',
    [`${DRIVER}.driver`]: conflicts ? commandWith('--conflicts', conflicts) : commandWith(),
    [`${DRIVER}.recursive`]: BASE_DRIVER,
    [`${BASE_DRIVER}.name`]: 'merge the merge bases of PO files by message',
    [`${BASE_DRIVER}.driver`]: commandWith('--conflicts', 'fuzzy', '--quiet'),
  };
  for (const [name, value] of Object.entries(settings)) {
    repository.run('config', '--local', `merge.${name}`, value);
  }
}

/**
 * The lines for each `.gitattributes`: the project's for files below it, and else the repository's.
 */
function linesByFile(
  wanted: readonly RepositoryPath[],
  root: RepositoryPath | undefined,
): Map<string, string[]> {
  const files = new Map<string, string[]>();
  for (const { repository, path } of wanted) {
    const isInRoot = repository === root?.repository && path.startsWith(`${root.path}/`);
    const folder = isInRoot ? root.path : '.';
    const file = join(repository.top, folder, '.gitattributes');
    const line = attributeLine(posix.relative(`/${folder}`, `/${path}`));
    addToGroup(files, file, line);
  }
  return files;
}

function warnOfOtherDrivers(
  project: Project,
  places: RepositoryPaths,
  domain: string,
): Diagnostic[] {
  const selection = { domains: [domain] };
  // The files of one layout share their attributes, so one stands for all.
  const samples = project.catalogs(selection).slice(-1);
  return [...samples.map(({ path }) => path), ...project.templates(selection)].flatMap((file) => {
    const { repository, path } = places.of(file);
    const driver = repository.attribute('merge', path);
    if (driver === DRIVER) return [];
    const message = `git does not use the driver here, because the file's \`merge\` attribute is ${driver}; look for another .gitattributes line that matches it`;
    return { code: 'git-driver-overridden', severity: 'warning', message, file };
  });
}

/**
 * Registers the merge driver for a project's catalogs and templates, in the `.gitattributes` beside
 * its configuration and in the clone's own git configuration. Catalogs in a submodule or behind a
 * link get it in the repository that holds them. Running it again changes nothing.
 *
 * @throws A `LexipoError` if the project is in no git repository, or git fails.
 */
export function setUpGit(project: Project, options: GitSetupOptions): GitSetupReport {
  const log = new Log(options);
  const places = new RepositoryPaths();
  const found = new Map<string, RepositoryPath[]>();
  const faults: Diagnostic[] = [];
  for (const domain of project.domains) {
    try {
      const { pattern, template, elsewhere } = places.ofDomain(project, domain);
      found.set(domain.name, [pattern, template ?? [], ...elsewhere.values()].flat());
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      faults.push(...error.diagnostics);
    }
  }
  if (found.size === 0 && faults.length > 0) throw new LexipoError(faults.slice(0, 1));
  log.report(faults);

  const wanted = [...found.values()].flat();
  const root = placeOfRoot(project, places);
  const realRoot = realPathOf(project.root);
  for (const repository of new Set(wanted.map((place) => place.repository))) {
    register(repository, root?.repository.top ?? realRoot, options);
  }
  const report: GitSetupReport = {
    attributesPath: project.path('.gitattributes'),
    added: [],
    others: [],
  };
  for (const [file, lines] of linesByFile(wanted, root)) {
    const added = addAttributes(file, lines);
    if (file === join(realRoot, '.gitattributes')) report.added = added;
    else report.others.push({ attributesPath: relative('.', file), added });
  }
  for (const name of found.keys()) log.report(warnOfOtherDrivers(project, places, name));
  return log.finish(report);
}
