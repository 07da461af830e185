import { isLogReportSource } from '@lexipo/utils/internal';
import type { Entry } from '../model/entry.js';
import { parseReference } from '../model/references.js';

/** Whether Log::Report may be what reads this entry. It misses a plural that is wrapped. */
export function isFromLogReport(entry: Entry): boolean {
  if (entry.hasFlag('from-perl') || entry.hasFlag('from-template')) return true;
  // Scripts and templates may have any name, but their placeholders give them away.
  const hasBraces = entry.hasFlag('perl-brace-format');
  return entry.references.some((text) => isLogReportSource(parseReference(text).file) ?? hasBraces);
}
