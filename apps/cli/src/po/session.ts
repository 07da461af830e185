import type { Io, Reporter } from '@lexipo/command-kit';
import type { DiagnosticCode } from '@lexipo/utils';
import type { Flags } from './flags.js';

/** One run of the command. */
export interface Session {
  flags: Flags;
  operands: readonly string[];
  io: Io;
  reporter: Reporter;
}

/** As a file name: standard input or standard output. */
export const STANDARD_STREAM = '-';

/** Reports a warning about a whole file, or about the command line. */
export function warn(
  { reporter }: Session,
  code: DiagnosticCode,
  message: string,
  file?: string,
): void {
  reporter.report({ code, severity: 'warning', message, file });
}
