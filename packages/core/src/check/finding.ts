import type { Diagnostic, Location, Severity } from '@lexipo/utils';
import type { CHECK_CODES } from './codes.js';

/** One of the check's own codes. */
export type CheckCode = (typeof CHECK_CODES)[number];

/** A diagnostic without its place, which is only worked out for an entry that has a fault. */
export interface Finding {
  code: Diagnostic['code'];
  severity: Severity;
  message: string;
  /** The msgstr that it is about; without one, it is about the msgid. */
  form?: number;
  /** Its place, if that is neither of these. */
  location?: Location;
  /** The format flag that asked for the check, if one did. */
  flag?: string;
}

/** A finding that fails no build. */
export function warning(code: CheckCode, message: string, form?: number): Finding {
  return { code, severity: 'warning', message, form };
}

/** `msgstr` or `msgstr[1]`, as the file spells it. */
export function formName({ msgidPlural }: { msgidPlural?: string }, form: number): string {
  return msgidPlural === undefined ? 'msgstr' : `msgstr[${form}]`;
}
