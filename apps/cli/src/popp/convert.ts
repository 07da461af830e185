import type { Io, Reporter } from '@lexipo/command-kit';
import { type Catalog, encodePo, type LineEnd, parsePo } from '@lexipo/core';
import { countReferences, type Preprocessed, preprocess } from '@lexipo/preprocessor';
import { fileLoader } from '@lexipo/preprocessor/node';
import { type Diagnostic, inFile } from '@lexipo/utils';
import { checkOutputSize, readBytes, writeFileAtomic } from '@lexipo/utils/node';
import type { Outcome } from './exit-code.js';
import type { Flags } from './flags.js';
import { checkNotInputs, type Job, STANDARD_STREAM } from './jobs.js';
import { checkNotAnotherCatalog } from './other-catalog.js';

/** One run of the command. */
export interface Context {
  flags: Flags;
  lineEnd: LineEnd | undefined;
  io: Io;
  reporter: Reporter;
}

/** The diagnostics are all but those of the source's own text, which are reported at once. */
function load(source: string, { flags, io, reporter }: Context): Preprocessed {
  const isStdin = source === STANDARD_STREAM;
  const bytes = isStdin ? io.readStdin() : readBytes(source);
  const catalog = parsePo(bytes, { filename: isStdin ? '<stdin>' : source, tolerant: true });
  for (const diagnostic of catalog.diagnostics) reporter.report(diagnostic);
  const loader = fileLoader({ includeDirectories: flags.includeDirectory, root: flags.root });
  return preprocess(catalog, {
    load: flags.include === false ? undefined : loader,
    maxDepth: flags['max-recurse'],
    tolerant: true,
    references: !flags.count,
    caseSensitive: flags.sensitive,
  });
}

function keepFirstDefinitions(catalog: Catalog): Diagnostic[] {
  const duplicates = catalog.duplicates();
  if (duplicates.length > 0) catalog.removeDuplicates();
  return duplicates.map((found) => ({ ...found, severity: 'warning' }));
}

function convertToUtf8(catalog: Catalog): void {
  // Setting the charset makes a header, which a fragment that is UTF-8 already does not need.
  if (catalog.headerEntry || catalog.charset !== 'UTF-8') catalog.charset = 'UTF-8';
  // GNU's tools cannot read a file that starts with one.
  catalog.bom = false;
}

/** Preprocesses one source into its destination. If it throws, nothing is written. */
export function convert(job: Job, context: Context): Outcome {
  const { source, destination } = job;
  const { catalog, files, diagnostics, unresolved } = load(source, context);
  const reports = [...keepFirstDefinitions(catalog), ...diagnostics];
  for (const diagnostic of reports) context.reporter.report(diagnostic);
  checkNotInputs([destination], files);
  if (destination !== STANDARD_STREAM && !context.flags.overwrite)
    checkNotAnotherCatalog(job, catalog);
  convertToUtf8(catalog);
  // To GNU's tools a file with only CRs is one line, and so, after a comment, holds no message.
  const lineEnd = context.lineEnd ?? (catalog.lineEnd === '\r' ? '\n' : undefined);
  const bytes = inFile(source, () => encodePo(catalog, { lineEnd }));
  checkOutputSize(bytes.length, destination);
  if (destination === STANDARD_STREAM) context.io.writeStdout(bytes);
  else writeFileAtomic(destination, bytes);
  // The order of search is the original popp's, so following it cannot change the exit code.
  const faults = reports.filter(({ code }) => code !== 'include-shadowed');
  return { unresolved, hasWarnings: catalog.diagnostics.length + faults.length > unresolved };
}

/** The number of references in a source and its includes. */
export function count(source: string, context: Context): number {
  const { catalog, diagnostics } = load(source, context);
  for (const diagnostic of diagnostics) context.reporter.report(diagnostic);
  return countReferences(catalog);
}
