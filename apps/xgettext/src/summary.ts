import type { FileReport } from '@lexipo/extract/node';
import { counted } from '@lexipo/utils/internal';

export function describeFile(report: FileReport): string {
  const { path, translated, fuzzy, untranslated, obsolete } = report;
  const counts = Object.entries({ translated, fuzzy, untranslated, obsolete });
  return `${path}: ${counts.map(([state, number]) => `${number} ${state}`).join(', ')}`;
}

/** A line per domain. Its messages are counted in its first file, which is the template. */
export function describeDomains(reports: readonly FileReport[], isCheck: boolean): string[] {
  const templates = reports.filter(
    (report) => report === reports.find(({ domain }) => domain === report.domain),
  );
  return templates.map(({ domain, total, added, vanished }) => {
    const files = reports.filter((report) => report.domain === domain);
    const changed = files.filter((report) => report.changed).length;
    const state =
      changed === 0
        ? `${counted(files.length, 'file')} up to date`
        : `${changed} of ${counted(files.length, 'file')} ${isCheck ? 'out of date' : 'updated'}`;
    return `${domain}: ${counted(total, 'message')} (${added} new, ${vanished} gone), ${state}`;
  });
}
