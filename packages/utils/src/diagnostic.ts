import type { DiagnosticCode } from './codes.js';

/** How serious a diagnostic is. Only an `error` makes a command fail by default. */
export type Severity = 'error' | 'warning' | 'info';

/** A place in a user's file. Lines and columns count from 1. */
export interface Location {
  file?: string;
  line?: number;
  column?: number;
  /** The text of that line, shown above a caret. */
  sourceLine?: string;
}

/** A second place that explains a diagnostic, such as the first of two definitions. */
export interface Note extends Location {
  message: string;
}

interface CodePolicy {
  /** @internal The shipped types lack this member, which opens the union to other programs. */
  isClosed: true;
}

/** lexipo's own code must use a listed code. A scanner or a loader of yours may make up its own. */
type AnyCode = CodePolicy extends { isClosed: true }
  ? DiagnosticCode
  : DiagnosticCode | (string & {});

/** Something that lexipo has to say about a user's input, with its place where that is known. */
export interface Diagnostic<Code extends string = AnyCode> extends Location {
  /** Stable across releases: match on this, never on the message. */
  code: Code;
  severity: Severity;
  message: string;
  notes?: Note[];
}

/** Is told each diagnostic as it is found, through an `onDiagnostic` option. */
export type DiagnosticHandler = (diagnostic: Diagnostic) => void;

/** `file:line:column`, as far as it is known. */
export function formatLocation({ file, line, column }: Location): string {
  return [file ?? (line && '<input>'), line, line && column].filter(Boolean).join(':');
}

/**
 * A user's mistake or a fault of their system, as opposed to a bug in lexipo.
 *
 * @example
 * try {
 *   readText('gone.txt');
 * } catch (error) {
 *   if (!(error instanceof LexipoError)) throw error;
 *   for (const found of error.diagnostics) console.error(renderDiagnostic(found));
 * }
 */
export class LexipoError extends Error {
  override readonly name: string = 'LexipoError';
  /** The code of the first error. */
  readonly code: AnyCode;
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[], options?: { cause?: unknown }) {
    const first = diagnostics.find(isError) ?? diagnostics[0]!;
    const where = formatLocation(first);
    super(where ? `${where}: ${first.message}` : first.message, options);
    this.code = first.code;
    this.diagnostics = diagnostics;
  }
}

/** Whether a diagnostic is an error, as in `diagnostics.some(isError)`. */
export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

/**
 * Throws a `LexipoError` with one diagnostic.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function fail(code: AnyCode, message: string, location?: Location): never {
  throw new LexipoError([{ code, severity: 'error', message, ...location }]);
}

/**
 * Runs an action, and names the file in any of its errors that lack one.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function inFile<Result>(file: string | undefined, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    throw new LexipoError(
      error.diagnostics.map((found) => ({ ...found, file: found.file ?? file })),
    );
  }
}
