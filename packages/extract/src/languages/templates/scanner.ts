import { indexOfConflict, refuseConflict } from '../../scanners/conflict.js';
import { Findings } from '../../scanners/findings.js';
import type { ScanOptions } from '../../scanners/scanner.js';
import type { TemplateScanOptions } from '../../scanners/template/index.js';
import type { Language } from '../language.js';

/** The `scan` and `hasMarkers` of a template language. A file without markers is not read further. */
export function templateScanner(
  hasMarkers: (source: string, options: ScanOptions) => boolean,
  read: (findings: Findings, options: TemplateScanOptions) => void,
  commentTags: readonly string[] = [],
): Required<Pick<Language, 'scan' | 'hasMarkers'>> {
  return {
    hasMarkers,
    scan(source, options) {
      if (!hasMarkers(source, options)) return { messages: [], diagnostics: [] };
      const tags = [...commentTags, ...(options.commentTags ?? [])];
      const findings = new Findings(source, { ...options, commentTags: tags });
      return findings.collectOrWarn(() => {
        // In a template a conflict passes for text, and the engine would not complain.
        const conflict = indexOfConflict(findings.text);
        if (conflict >= 0) refuseConflict(findings.lines, conflict);
        read(findings, options);
      });
    },
  };
}
