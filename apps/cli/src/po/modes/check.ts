import { relative, sep } from 'node:path';
import { applySeverities, type Catalog, checkCatalog, renderGithubAnnotation } from '@lexipo/core';
import { assertCompiles } from '@lexipo/core/internal';
import { type Diagnostic, isError, LexipoError } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import { nameOfInput, parseInput, readInput, resolveCatalog } from '../input.js';
import type { Session } from '../session.js';
import { expandDirectories } from './check-inputs.js';
import { type CheckSettings, checkSettingsOf } from './check-settings.js';
import { percentTranslated } from './stats.js';

function checkProgress(catalog: Catalog, minimum: number | undefined): Diagnostic[] {
  const file = catalog.filename;
  if (minimum === undefined || /\.pot$/i.test(file ?? '')) return [];
  const counts = catalog.statistics();
  const percent = percentTranslated(counts);
  if (percent >= minimum) return [];
  const shown = Math.floor(percent * 10) / 10;
  const message = `${counts.translated} of ${counted(counts.total, 'message')} translated: ${shown}% is less than ${minimum}%`;
  return [{ code: 'too-few-translated', severity: 'error', message, file }];
}

function diagnose(session: Session, path: string, options: CheckSettings): Diagnostic[] {
  let found: Diagnostic[] = [];
  const collect = (step: () => readonly Diagnostic[]): void => {
    try {
      const more = step();
      found = found.concat(more);
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      found = found.concat(error.diagnostics);
    }
  };
  collect(() => {
    const catalog = parseInput(session, readInput(session, path), true);
    collect(() => catalog.diagnostics);
    // Where the text is broken, the header may only seem to be missing.
    const isSound = !found.some(isError);
    collect(() => resolveCatalog(session, catalog, { tolerant: true }));
    collect(() =>
      checkCatalog(catalog, options).filter(
        ({ code }) => isSound || code !== 'check-header-missing',
      ),
    );
    const mustCompile = !found.some(isError);
    collect(() => checkProgress(catalog, options.minTranslated));
    if (mustCompile) assertCompiles(catalog, options);
    return [];
  });
  return applySeverities(found, options.severities);
}

/** The file's own faults first, then those of each included file; each by line. */
function inReadingOrder(file: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = [...new Set([file, ...diagnostics.map((found) => found.file ?? file)])];
  const ranks = new Map(files.map((name, rank) => [name, rank]));
  const rankOf = (found: Diagnostic): number => ranks.get(found.file ?? file) ?? 0;
  return diagnostics.toSorted((a, b) => rankOf(a) - rankOf(b) || (a.line ?? 0) - (b.line ?? 0));
}

/** GitHub knows a file by its path from the repository's root, wherever the step runs. */
function annotate({ io }: Session, diagnostic: Diagnostic): void {
  const root = io.env.GITHUB_WORKSPACE || '.';
  const file = diagnostic.file && relative(root, diagnostic.file).replaceAll('\\', '/');
  io.writeStdout(`${renderGithubAnnotation({ ...diagnostic, file })}\n`);
}

/** For `JSON.stringify`, so that paths are the same on Windows. */
function withForwardSlashes(key: string, value: unknown): unknown {
  return key === 'file' && typeof value === 'string' ? value.replaceAll(sep, '/') : value;
}

/** `po --check`: reports every fault of every file. Throws `usage` for a wrong flag. */
export function check(session: Session): void {
  const { flags, io, reporter } = session;
  const settings = checkSettingsOf(flags);
  const paths = expandDirectories(session, ['.po', '.pot', '.popp']);
  if (flags.json) reporter.quiet = 'all';
  const results = paths.map((path) => {
    const file = nameOfInput(path);
    const diagnostics = inReadingOrder(file, diagnose(session, path, settings));
    for (const diagnostic of diagnostics) {
      reporter.report(diagnostic);
      if (settings.printsAnnotations) annotate(session, diagnostic);
    }
    const errors = diagnostics.filter(isError).length;
    return { file, errors, warnings: diagnostics.length - errors, diagnostics };
  });
  const { errorCount, warningCount } = reporter;
  const summary = `${counted(errorCount, 'error')} and ${counted(warningCount, 'warning')} in ${counted(results.length, 'file')}`;
  if (flags.json) io.writeStdout(`${JSON.stringify(results, withForwardSlashes, 2)}\n`);
  else if (errorCount + warningCount > 0) reporter.notice(summary);
  else reporter.info(summary);
  if (flags['fail-on-warning'] && errorCount === 0 && warningCount > 0) {
    const message = `--fail-on-warning is set, and the check gave ${counted(warningCount, 'warning')}`;
    reporter.report({ code: 'warnings-found', severity: 'error', message });
  }
}
