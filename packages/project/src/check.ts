import { applySeverities } from '@lexipo/core';
import type { ScanOptions } from '@lexipo/extract';
import { type Diagnostic, isError, quoted } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { type Cache, withCache } from './cache/cache.js';
import { CatalogChecker } from './cache/checked.js';
import { linesMoved, type MovedLines, outOfDate } from './checks/out-of-date.js';
import { checkSourceMessages } from './checks/source-messages.js';
import { type CheckProjectOptions, unmarkedSearches } from './checks/unmarked.js';
import type { ProjectDomain } from './domain.js';
import type { ReadFile } from './extract/open-file.js';
import { outdatedFiles } from './extract/outdated.js';
import { Log } from './log.js';
import { noCatalogsWarning } from './missing-catalogs.js';
import type { CatalogFile, Project } from './project.js';
import { readPo } from './read.js';
import { unscannedMarkedFiles } from './sources/left-out.js';
import { type DomainScan, ProjectScanner } from './sources/scan.js';

/** What {@link checkProject} found. */
export interface CheckResult {
  /** Whether no diagnostic is an error. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** How many catalogs were checked. */
  catalogs: number;
}

function checkPresence(project: Project, domain: ProjectDomain): Diagnostic[] {
  if (project.catalogs({ domains: [domain.name] }).length > 0) return [];
  const { minTranslated } = domain.settings;
  const warning = noCatalogsWarning(project, domain);
  if (!minTranslated) return [warning];
  const message = `minTranslated is ${minTranslated}, but no catalog fits ${quoted(domain.catalogs.pattern)}`;
  return [warning, { ...warning, code: 'project-under-translated', severity: 'error', message }];
}

/** Reports a domain's faults. Files in which only line numbers moved are returned instead. */
function checkDomain(
  project: Project,
  domain: ProjectDomain,
  catalogs: readonly CatalogFile[],
  unmarked: ScanOptions['unmarked'],
  scanner: ProjectScanner,
  log: Log,
  cache: Cache | undefined,
): MovedLines[] {
  if (catalogs.length === 0) log.reportFindings(checkPresence(project, domain), domain);
  const scan = (): DomainScan => {
    const found = scanner.scan(domain, { unmarked });
    log.report(checkSourceMessages(project, domain, found), domain);
    return found;
  };
  // Each catalog is checked when the update asks for it, so that it is parsed once and then let go.
  const unchecked = new Map(catalogs.map((file) => [file.path, file]));
  const checker = new CatalogChecker(project, domain, log, cache);
  const take = (path: string): CatalogFile | undefined => {
    const file = unchecked.get(path);
    if (file) log.progress('checking', catalogs.length - unchecked.size, catalogs.length);
    unchecked.delete(path);
    return file;
  };
  const read: ReadFile = ({ path }) => {
    const file = take(path);
    return file ? checker.checkAndOpen(file) : { original: readBytes(path), catalog: readPo(path) };
  };
  const check = ({ path }: { path: string }): void => {
    const file = take(path);
    if (file) log.attempt(() => checker.check(file));
  };
  const options = { read, onUpToDate: check, cache };
  const outdated =
    log.attempt(() => outdatedFiles(project, domain, catalogs, { scan }, log, options)) ?? [];
  for (const file of unchecked.values()) check(file);
  const changed = outdated.filter(({ onlyLineNumbers }) => !onlyLineNumbers);
  log.reportFindings(changed.map(outOfDate), domain);
  return outdated
    .filter(({ onlyLineNumbers }) => onlyLineNumbers)
    .map(({ path }) => ({ domain, path }));
}

/**
 * Writes nothing, and finds all that should fail a build: a file that `extract` would change, an
 * error in a source or a catalog, and a language under `minTranslated`. It warns of what no
 * domain takes in, and on request of text that is not marked.
 *
 * @throws A `LexipoError` with the code `usage` for an unknown domain or locale.
 * @example
 * const { ok, diagnostics } = checkProject(loadProject());
 */
export function checkProject(project: Project, options: CheckProjectOptions = {}): CheckResult {
  return withCache(project, options, (cache) => runChecks(project, options, cache));
}

function runChecks(
  project: Project,
  options: CheckProjectOptions,
  cache: Cache | undefined,
): CheckResult {
  // Checking and updating both report that a file is broken, and so does each file that includes it.
  const seen = new Map<string, Diagnostic>();
  const onDiagnostic = (diagnostic: Diagnostic): void => {
    const { code, file, line, column, message } = diagnostic;
    const key = JSON.stringify([code, file, line, column, message]);
    if (seen.has(key)) return;
    seen.set(key, diagnostic);
    options.onDiagnostic?.(diagnostic);
  };
  const log = new Log({ ...options, onDiagnostic });
  const catalogs = project.catalogs({ ...options, onDiagnostic });
  const searches = unmarkedSearches(project, options);
  const scanner = new ProjectScanner(project, log, cache);
  const moved = project.select(options).flatMap((domain) => {
    const own = catalogs.filter((file) => file.domain === domain);
    return checkDomain(project, domain, own, searches.get(domain), scanner, log, cache);
  });
  log.report(linesMoved(project, moved));
  if (!options.domains) {
    // Such a file belongs to no domain, so any domain may give its warning a severity.
    const severities = Object.assign({}, ...project.domains.map(({ settings }) => settings.checks));
    log.report(applySeverities(unscannedMarkedFiles(project, scanner), severities));
  }
  const diagnostics = [...seen.values()];
  return { ok: !diagnostics.some(isError), diagnostics, catalogs: catalogs.length };
}
