import { usageError } from '@lexipo/command-kit';
import {
  type Catalog,
  type CatalogFormat,
  formatOfBytes,
  formatOfPath,
  parseCatalog,
} from '@lexipo/core';
import {
  type Preprocessed,
  type PreprocessOptions,
  preprocess,
  readIncluded,
} from '@lexipo/preprocessor';
import { fileLoader } from '@lexipo/preprocessor/node';
import { type Diagnostic, isError, LexipoError } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import { readBytes } from '@lexipo/utils/node';
import { type Session, STANDARD_STREAM } from './session.js';

/** A file that is read, and not yet parsed. */
export interface Input {
  /** The path, or `<stdin>`. */
  name: string;
  bytes: Uint8Array;
  format: CatalogFormat;
  /** False for a template or a target, which `--input-charset` does not describe. */
  isOperand: boolean;
}

/** The files to work on, each once. */
export function inputPaths({ operands }: Session): string[] {
  if (operands.length === 0) usageError('name a file to read, or - for standard input');
  return [...new Set(operands)];
}

/** A second reader would find standard input empty, and take that for an empty catalog. */
export function checkStdinIsReadOnce({ flags, operands }: Session): void {
  const isOperand = !flags.init && operands.includes(STANDARD_STREAM);
  const readers = [flags.pot, flags.settings].filter((path) => path === STANDARD_STREAM);
  if (readers.length + Number(isOperand) > 1) usageError('only one file can be standard input');
}

/** How diagnostics name an input. */
export function nameOfInput(path: string): string {
  return path === STANDARD_STREAM ? '<stdin>' : path;
}

/** Reads a file or standard input, and tells its format. Throws if it cannot be read. */
export function readInput({ operands, io, reporter }: Session, path: string): Input {
  const bytes = path === STANDARD_STREAM ? io.readStdin() : readBytes(path);
  const input = {
    name: nameOfInput(path),
    bytes,
    format: formatOfPath(path) ?? formatOfBytes(bytes),
    isOperand: operands.includes(path),
  };
  reporter.trace(`read ${input.name} as ${input.format}: ${counted(bytes.length, 'byte')}`);
  return input;
}

/** The warnings, and when tolerant the errors, are left in `catalog.diagnostics`. */
export function parseInput(session: Session, input: Input, tolerant = false): Catalog {
  const { name: filename, bytes, format } = input;
  const charset = input.isOperand ? session.flags['input-charset'] : undefined;
  const catalog = parseCatalog(bytes, { filename, format, charset, tolerant });
  session.reporter.trace(
    `${filename}: ${counted(catalog.entries.length, 'message')} in ${catalog.charset}`,
  );
  return catalog;
}

/** Whether `{id:…}` is expanded in this file. */
export function expandsReferences({ flags }: Session, filename: string | undefined): boolean {
  return flags.references === true || /\.popp$/i.test(filename ?? '');
}

/** Resolves includes and references in place, as the flags ask, and returns what it noticed. */
export function resolveCatalog(
  session: Session,
  catalog: Catalog,
  options?: PreprocessOptions,
): Diagnostic[] {
  return runPreprocessor(session, catalog, preprocess, options).diagnostics;
}

/** What a catalog gets from its includes. */
export function includedBy(session: Session, catalog: Catalog): Catalog[] {
  if (catalog.directives.length === 0) return [];
  const included = runPreprocessor(session, catalog, readIncluded);
  reportOrThrow(session, included.diagnostics);
  return [included.catalog];
}

function runPreprocessor(
  session: Session,
  catalog: Catalog,
  run: typeof preprocess,
  options?: PreprocessOptions,
): Preprocessed {
  const { flags, reporter } = session;
  const search = { includeDirectories: flags['include-dir'], root: flags.root };
  const result = run(catalog, {
    load: flags.include === false ? undefined : fileLoader(search),
    references: expandsReferences(session, catalog.filename),
    caseSensitive: flags.sensitive,
    maxDepth: flags['max-recurse'],
    strict: flags.strict === true,
    ...options,
  });
  for (const file of result.files.slice(1)) reporter.trace(`${catalog.filename}: included ${file}`);
  if (!flags.strict) return result;
  const diagnostics = result.diagnostics.map(
    (found): Diagnostic =>
      /^(?:reference-|include-not-po)/.test(found.code) ? { ...found, severity: 'error' } : found,
  );
  return { ...result, diagnostics };
}

/** Reports warnings. If there is an error among them, throws them all instead. */
export function reportOrThrow({ reporter }: Session, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(isError)) throw new LexipoError(diagnostics);
  for (const diagnostic of diagnostics) reporter.report(diagnostic);
}

/** A catalog that is only consulted, such as a template: with all that it includes. */
export function loadResolved(session: Session, path: string): Catalog {
  const catalog = parseInput(session, readInput(session, path));
  reportOrThrow(session, catalog.diagnostics.concat(resolveCatalog(session, catalog)));
  return catalog;
}
