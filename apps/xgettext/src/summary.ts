import type { FileReport } from '@lexipo/extract/node';

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function describeFile(report: FileReport): string {
  const { path, translated, fuzzy, untranslated, obsolete } = report;
  const counts = Object.entries({ translated, fuzzy, untranslated, obsolete });
  return `${path}: ${counts.map(([state, number]) => `${number} ${state}`).join(', ')}`;
}

/** A line per domain. Its messages are counted in its first file, which is the template. */
export function describeDomains(reports: readonly FileReport[], isCheck: boolean): string[] {
  return [...new Set(reports.map(({ domain }) => domain))].map((domain) => {
    const files = reports.filter((report) => report.domain === domain);
    const { total, added, vanished } = files[0]!;
    const changed = files.filter((report) => report.changed).length;
    const state =
      changed === 0
        ? `${count(files.length, 'file')} up to date`
        : `${changed} of ${count(files.length, 'file')} ${isCheck ? 'out of date' : 'updated'}`;
    return `${domain}: ${count(total, 'message')} (${added} new, ${vanished} gone), ${state}`;
  });
}
