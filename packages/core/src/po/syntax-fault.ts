import type { DiagnosticCode } from '@lexipo/utils';

/**
 * Thrown inside the parser, which turns it into a diagnostic and goes on at the next entry.
 * Not an `Error`, because a stack trace for each fault would make a broken file slow to read.
 */
export class SyntaxFault {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly offset: number;

  constructor(code: DiagnosticCode, message: string, offset: number) {
    this.code = code;
    this.message = message;
    this.offset = offset;
  }
}
