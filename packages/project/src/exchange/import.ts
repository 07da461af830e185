import { type Catalog, encodePo } from '@lexipo/core';
import { mergeReturned, type ReturnedResult } from '@lexipo/core/internal';
import type { ReturnedCatalog } from '@lexipo/formats/exchange';
import { type Diagnostic, inFile, quoted } from '@lexipo/utils';
import {
  type FileContent,
  readBytes,
  redoIfChanged,
  withFileLocks,
  writeFilesAtomic,
} from '@lexipo/utils/node';
import { findSentVersion } from '../git/history.js';
import { Log } from '../log.js';
import { realPathOf } from '../paths.js';
import type { CatalogFile, Project, RunOptions } from '../project.js';
import { readPo, refuseDuplicates } from '../read.js';
import { markFaultyFuzzy } from './doubts.js';
import { findTarget } from './target.js';

/** The options of {@link importProject}. */
export interface ImportOptions extends RunOptions {
  /** Only reports. */
  dryRun?: boolean;
}

/** A message that the translator or a colleague has changed. */
export interface ImportedMessage {
  /**
   * - `taken`: the translator's text is in the catalog, and not fuzzy.
   * - `kept`: the catalog's text stays, because only a colleague changed it or the cell was emptied.
   * - `doubted`: the translator's text is in the catalog, but fuzzy, in a comment or obsolete.
   * - `commented`: it brought only a comment.
   */
  outcome: 'taken' | 'kept' | 'doubted' | 'commented';
  msgctxt: string | undefined;
  msgid: string;
  /** What the catalog has afterwards. */
  msgstr: string[];
}

/** What one returned file did to one catalog. */
export interface ImportedCatalog {
  /** The returned file. */
  file: string;
  domain: string;
  locale: string;
  /** The catalog's path. */
  path: string;
  /** Whether the catalog changes. */
  changed: boolean;
  messages: ImportedMessage[];
}

interface Job extends ReturnedCatalog {
  file: string;
  target: CatalogFile;
}

interface Outcome {
  imported: ImportedCatalog[];
  writes: FileContent[];
  diagnostics: Diagnostic[];
}

const OUTCOMES: Record<ReturnedResult['outcome'], ImportedMessage['outcome']> = {
  taken: 'taken',
  commented: 'commented',
  kept: 'kept',
  emptied: 'kept',
  conflict: 'doubted',
  doubted: 'doubted',
  suggested: 'doubted',
  obsolete: 'doubted',
};

function messageOf({ outcome, entry }: ReturnedResult): ImportedMessage {
  const { msgctxt, msgid, msgstr, fuzzy } = entry;
  const isDoubted = outcome === 'taken' && fuzzy;
  return {
    outcome: isDoubted ? 'doubted' : OUTCOMES[outcome],
    msgctxt,
    msgid,
    msgstr: [...msgstr],
  };
}

/** A plain PO file does not say what its translator started from. Git's history may. */
function assumeSent({ file, target, returned }: Job, log: Log): Catalog | undefined {
  const found = findSentVersion(target.path, returned);
  const assumption =
    'catalog' in found
      ? `it is merged as an edit of ${target.path} at commit ${found.commit} of ${found.date}`
      : `${found.reason}; so it is assumed that all its translations are new, and where ${target.path} has another text, both are kept and the entry is fuzzy`;
  const message = `this file has no record of what was sent, and ${assumption}`;
  log.report([{ code: 'import-assumed', severity: 'warning', message, file }]);
  return 'catalog' in found ? found.catalog : undefined;
}

function mergeJob(
  project: Project,
  job: Job,
  catalog: Catalog,
  outcome: Outcome,
): ReturnedResult[] {
  const { file, target } = job;
  const report = inFile(file, () => mergeReturned(catalog, job.returned, job.sent));
  const warnings = report.diagnostics.map((found) => ({ ...found, file: found.file ?? file }));
  if (report.convertedToUtf8) {
    const message = 'now UTF-8, because its charset cannot hold the returned text';
    warnings.push({ code: 'merge-charset', severity: 'warning', message, file: target.path });
  }
  for (const { entry } of report.results.filter((result) => result.outcome === 'emptied')) {
    const message = `the translation of ${quoted(entry.msgid)} was emptied, and stays as it is`;
    warnings.push({ code: 'import-left-out', severity: 'warning', message, file });
  }
  const taken = report.results
    .filter((result) => result.outcome === 'taken' && !result.entry.fuzzy)
    .map(({ entry }) => entry);
  outcome.diagnostics.push(...warnings, ...markFaultyFuzzy(project, target, catalog, taken));
  return report.results;
}

/** Merges in memory. Several files for one catalog are merged one after the other. */
function mergeAll(project: Project, jobs: readonly Job[]): Outcome {
  const outcome: Outcome = { imported: [], writes: [], diagnostics: [] };
  const open = new Map<string, { catalog: Catalog; data: Uint8Array }>();
  const writes = new Map<string, FileContent>();
  for (const job of jobs) {
    const { domain, locale, path } = job.target;
    const { gnuVersion, width } = domain.settings;
    const realPath = realPathOf(path);
    const catalog = open.get(realPath)?.catalog ?? refuseDuplicates(readPo(path));
    const before = open.get(realPath)?.data ?? encodePo(catalog);
    const messages = mergeJob(project, job, catalog, outcome).map(messageOf);
    const data = encodePo(catalog, { gnuVersion, width });
    const changed = Buffer.compare(before, data) !== 0;
    open.set(realPath, { catalog, data });
    if (changed) writes.set(realPath, { path: catalog.filename ?? path, data });
    outcome.imported.push({ file: job.file, domain: domain.name, locale, path, changed, messages });
  }
  return { ...outcome, writes: [...writes.values()] };
}

/**
 * Merges the XLSX, XLIFF and PO files that translators return into their catalogs, three ways.
 * `domains` and `locales` narrow the import, and name the catalog of a file that does not say.
 *
 * @throws A `LexipoError` for an unknown domain or locale, a broken catalog, a failed write and,
 * without `onDiagnostic`, a file that is broken or ambiguous. After any error no catalog has changed.
 * @example
 * const [{ messages }] = await importProject(loadProject(), ['nl.xlsx'], { dryRun: true });
 */
export async function importProject(
  project: Project,
  files: readonly string[],
  options: ImportOptions = {},
): Promise<ImportedCatalog[]> {
  // Loaded here, because the zip and XML libraries would slow the start of every command.
  const { parseExchange } = await import('@lexipo/formats/exchange');
  const log = new Log(options);
  project.catalogs({ domains: options.domains, locales: options.locales });
  const jobs = log
    .each('reading', [...new Set(files)], (file) => {
      const { catalogs, diagnostics } = parseExchange(readBytes(file), { filename: file });
      log.report(diagnostics);
      return catalogs.flatMap((part): Job[] => {
        const target = inFile(file, () => findTarget(project, part, file, options));
        if (target) return [{ ...part, file, target }];
        const message = `its messages for ${part.locale} in ${part.domain} are left out, because --locale or --domain names others`;
        log.report([{ code: 'import-left-out', severity: 'warning', message, file }]);
        return [];
      });
    })
    .flat();
  if (log.errorCount > 0) return log.finish([]);
  for (const job of jobs) job.sent ??= assumeSent(job, log);

  const paths = options.dryRun ? [] : [...new Set(jobs.map(({ target }) => target.path))];
  const { imported, diagnostics } = redoIfChanged(() =>
    withFileLocks(paths, () => {
      const outcome = mergeAll(project, jobs);
      if (!options.dryRun) writeFilesAtomic(outcome.writes);
      return outcome;
    }),
  );
  log.report(diagnostics);
  return imported;
}
