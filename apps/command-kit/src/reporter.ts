import {
  acceptedReasons,
  type Diagnostic,
  LexipoError,
  printable,
  type Reason,
  renderDiagnostic,
} from '@lexipo/utils';
import { type Io, usesColor } from './io.js';

const REASON_OF = { error: 'ERROR', warning: 'WARNING', info: 'INFO' } as const;

/** Errors in reading a catalog. One cause, such as a wrong charset, can give one on every line. */
const READING_ERROR = /^(?:po|charset)-/;
const MAX_READING_ERRORS = 20;

/** Writes diagnostics and progress to standard error, and counts the errors. */
export class Reporter {
  /** A run mode by name or number: NORMAL, VERBOSE, ASSERT or DEBUG. */
  mode: string | number = 'NORMAL';
  /** What to hold back: `warnings` leaves only the errors, `all` leaves nothing. */
  quiet: 'warnings' | 'all' | undefined;
  errorCount = 0;
  warningCount = 0;
  #reading: { file?: string; line: number; count: number } = { line: 0, count: 0 };

  constructor(
    private readonly command: string,
    private readonly io: Io,
  ) {}

  /** Bound, so that it can be passed as `onDiagnostic`. An `info` shows from VERBOSE on. */
  readonly report = (diagnostic: Diagnostic): void => {
    const { severity, file, line } = diagnostic;
    if (severity === 'error') this.errorCount++;
    if (severity === 'warning') this.warningCount++;
    if (!this.shows(REASON_OF[severity]) || this.isOverLimit(diagnostic)) return;
    const prefix = file === undefined && line === undefined ? `${this.command}: ` : '';
    const text = renderDiagnostic(diagnostic, { color: usesColor(this.io, 'stderr') });
    this.io.writeStderr(`${prefix}${text}\n`);
  };

  /** A line that shows unless quiet. */
  notice(message: string): void {
    this.say('NOTICE', message);
  }

  /** A line that shows from VERBOSE on. */
  info(message: string): void {
    this.say('INFO', message);
  }

  /** A line that shows in DEBUG. */
  trace(message: string): void {
    this.say('TRACE', message);
  }

  /** Runs an action. If it throws a `LexipoError`, reports that and returns `undefined`. */
  attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      this.reportThrown(error);
      return undefined;
    }
  }

  /** As `attempt`, for an action that may be asynchronous. */
  async attemptAsync<Result>(action: () => Result | Promise<Result>): Promise<Result | undefined> {
    try {
      return await action();
    } catch (error) {
      this.reportThrown(error);
      return undefined;
    }
  }

  /** Reports a `LexipoError`. Anything else is a bug, and is thrown on with its stack. */
  reportThrown(error: unknown): void {
    if (!(error instanceof LexipoError)) throw error;
    for (const diagnostic of error.diagnostics) this.report(diagnostic);
  }

  /** Holds back all but the first errors in one reading of a file, and says so once. */
  private isOverLimit({ code, severity, file, line }: Diagnostic): boolean {
    if (severity !== 'error' || line === undefined || !READING_ERROR.test(code)) return false;
    const before = this.#reading;
    const count = before.file === file && before.line <= line ? before.count + 1 : 1;
    this.#reading = { file, line, count };
    if (count <= MAX_READING_ERRORS || this.shows('INFO')) return false;
    if (count === MAX_READING_ERRORS + 1) {
      const rest = `${file ?? 'the input'} has more errors from line ${line} on`;
      this.say('ERROR', `${rest}; po --check --verbose shows them all`);
    }
    return true;
  }

  private say(reason: Reason, message: string): void {
    if (this.shows(reason)) this.io.writeStderr(`${this.command}: ${printable(message)}\n`);
  }

  private shows(reason: Reason): boolean {
    if (this.quiet) return this.quiet === 'warnings' && reason === 'ERROR';
    return acceptedReasons(this.mode).includes(reason);
  }
}
