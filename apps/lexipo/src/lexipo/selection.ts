import { type FlagTable, usageError } from '@lexipo/command-kit';
import type { RunOptions, Selection } from '@lexipo/project';
import { quoted } from '@lexipo/utils';
import type { Session } from './command.js';

export const DOMAIN_FLAG = {
  domain: {
    group: 'Narrowing',
    short: ['d'],
    value: 'NAME',
    repeatable: true,
    help: 'only this domain; repeat it or use commas for several',
  },
} as const satisfies FlagTable;

export const SELECTION_FLAGS = {
  ...DOMAIN_FLAG,
  locale: {
    group: 'Narrowing',
    short: ['l'],
    value: 'LOCALE',
    repeatable: true,
    help: 'only this language; likewise',
  },
} as const satisfies FlagTable;

const QUIET_START_MS = 400;
const REDRAW_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

export const splitLists = (values: readonly string[] | undefined): string[] | undefined =>
  values?.flatMap((value) => value.split(','));

export function selectionOf({ flags }: Session<typeof SELECTION_FLAGS>): Selection {
  return { domains: splitLists(flags.domain), locales: splitLists(flags.locale) };
}

/** Runs a job with the session's selection and reporter. Long work shows progress on a terminal. */
export function withRunOptions<Result>(
  session: Session<typeof SELECTION_FLAGS>,
  job: (options: RunOptions) => Result,
): Result {
  const { flags, io, reporter } = session;
  let nextDraw = Date.now() + QUIET_START_MS;
  let isDrawn = false;
  const clear = (): void => {
    if (isDrawn) io.writeStderr(CLEAR_LINE);
    isDrawn = false;
  };
  try {
    return job({
      ...selectionOf(session),
      onDiagnostic(diagnostic): void {
        clear();
        reporter.report(diagnostic);
      },
      onProgress(step, done, total): void {
        if (Date.now() < nextDraw) return;
        nextDraw = Date.now() + REDRAW_MS;
        isDrawn = !flags.quiet && io.env.TERM !== 'dumb' && io.isTerminal('stderr');
        if (isDrawn) io.writeStderr(`${CLEAR_LINE}${step} ${done + 1} of ${total}`);
      },
    });
  } finally {
    clear();
  }
}

/** The format that `--json` or `--reporter` asks for. */
export function chosenReporter<const Name extends string>(
  { json, reporter }: { json?: boolean; reporter?: string },
  special: Name,
): Name | 'json' | 'text' {
  if (json && (reporter ?? 'json') !== 'json') usageError('give either --json or --reporter');
  const name = reporter ?? (json ? 'json' : 'text');
  if (name === 'text' || name === 'json' || name === special) return name as Name;
  return usageError(`unknown reporter ${quoted(name)}; use text, json or ${special}`);
}
