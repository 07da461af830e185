import { type Catalog, type CheckOptions, checkCatalog, compileMo, type Entry } from '@lexipo/core';
import { type Diagnostic, isError, LexipoError } from '@lexipo/utils';
import { inputPaths, nameOfInput, parseInput, readInput, resolveCatalog } from '../input.js';
import { counted, type Session } from '../session.js';

/** MO's separators and lone surrogates: all that can stop UTF-8 from compiling. */
const UNFIT_FOR_MO = /[\0\x04\p{Cs}]/u;

function isSuspect({ msgctxt = '', msgid, msgidPlural = '', msgstr }: Entry): boolean {
  return [msgctxt, msgid, msgidPlural, ...msgstr].some((text) => UNFIT_FOR_MO.test(text));
}

/** What passes must compile. This throws for a character that MO or the charset cannot hold. */
function tryCompiling(catalog: Catalog, options: CheckOptions): void {
  const entries = catalog.entries.concat(catalog.headerEntry ?? []);
  if (catalog.charset !== 'UTF-8' || entries.some(isSuspect)) compileMo(catalog, options);
}

function diagnose(session: Session, path: string): Diagnostic[] {
  const options = { useFuzzy: session.flags['use-fuzzy'] };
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
    if (!found.some(isError)) tryCompiling(catalog, options);
    return [];
  });
  return found;
}

/** The file's own faults first, then those of each included file; each by line. */
function inReadingOrder(file: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = [...new Set([file, ...diagnostics.map((found) => found.file ?? file)])];
  const ranks = new Map(files.map((name, rank) => [name, rank]));
  const rankOf = (found: Diagnostic): number => ranks.get(found.file ?? file)!;
  return diagnostics.toSorted((a, b) => rankOf(a) - rankOf(b) || (a.line ?? 0) - (b.line ?? 0));
}

export function check(session: Session): void {
  const { flags, io, reporter } = session;
  const paths = inputPaths(session);
  if (flags.json) reporter.quiet = 'all';
  const results = paths.map((path) => {
    const file = nameOfInput(path);
    const diagnostics = inReadingOrder(file, diagnose(session, path));
    for (const diagnostic of diagnostics) reporter.report(diagnostic);
    const errors = diagnostics.filter(isError).length;
    return { file, errors, warnings: diagnostics.length - errors, diagnostics };
  });
  const { errorCount, warningCount } = reporter;
  const summary = `${counted(errorCount, 'error')} and ${counted(warningCount, 'warning')} in ${counted(results.length, 'file')}`;
  if (flags.json) io.writeStdout(`${JSON.stringify(results, undefined, 2)}\n`);
  else if (errorCount + warningCount > 0) reporter.notice(summary);
  else reporter.info(summary);
}
