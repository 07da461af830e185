import type { Severity } from '@lexipo/utils';

/** A diagnostic without its place, which is only worked out for an entry that has a fault. */
export interface Finding {
  code: string;
  severity: Severity;
  message: string;
  /** The msgstr that it is about; without one, it is about the msgid. */
  form?: number;
}

/** `msgstr` or `msgstr[1]`, as the file spells it. */
export function formName({ msgidPlural }: { msgidPlural?: string }, form: number): string {
  return msgidPlural === undefined ? 'msgstr' : `msgstr[${form}]`;
}
