import type { Diagnostic } from '@lexipo/utils';
import { Log } from '../log.js';

/** A log that passes all on to another, and lists it in `reported` for the cache to replay. */
export function recordingLog(log: Log, reported: Diagnostic[]): Log {
  return new Log({
    onDiagnostic(diagnostic): void {
      reported.push(diagnostic);
      log.report([diagnostic]);
    },
    onProgress: (step, done, total) => log.progress(step, done, total),
  });
}
