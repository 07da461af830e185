import type { Watcher, WatchListener } from '@lexipo/project';
import { printable } from '@lexipo/utils';
import type { Session } from './command.js';

/** Says what a command did, unless it is to be quiet. */
export function say({ flags, io }: Session, ...lines: string[]): void {
  if (!flags.quiet && lines.length > 0) io.writeStdout(`${lines.map(printable).join('\n')}\n`);
}

export function printJson({ io }: Session, value: unknown): void {
  io.writeStdout(`${JSON.stringify(value, undefined, 2)}\n`);
}

/**
 * Shows the first run of a watch, and each later one that changed a file or has other diagnostics. The
 * watch keeps the process alive until it is interrupted.
 */
export function showWatch<Result>(
  session: Session,
  start: (listener: WatchListener<Result>) => Watcher,
  hasNews: (result: Result) => boolean,
  show: (result: Result) => void,
): void {
  let lastFaults: string | undefined;
  start((result, diagnostics) => {
    const faults = JSON.stringify(diagnostics);
    const isNew = faults !== lastFaults;
    lastFaults = faults;
    if (isNew) diagnostics.forEach(session.reporter.report);
    if (result !== undefined && (isNew || hasNews(result))) show(result);
  });
  say(session, 'Watching for changes. Press Ctrl-C to stop.');
}
