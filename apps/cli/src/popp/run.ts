import {
  type Io,
  parseArguments,
  Reporter,
  renderHelp,
  usageError,
  VERSION,
} from '@lexipo/command-kit';
import type { LineEnd } from '@lexipo/core';
import type { LexipoError } from '@lexipo/utils';
import { withFileLock } from '@lexipo/utils/node';
import { type Context, convert, count } from './convert.js';
import {
  BAD_ARGUMENTS_OR_FILE,
  COUNT_FAILED,
  exitCodeOf,
  HIGHEST_COUNT,
  type Outcome,
} from './exit-code.js';
import { FLAGS, HELP } from './flags.js';
import { checkDestinations, type Job, jobsOf, STANDARD_STREAM } from './jobs.js';

const LINE_ENDS = new Map<string | undefined, LineEnd | undefined>([
  ['nLF', '\n'],
  ['nCRLF', '\r\n'],
  ['nSource', undefined],
]);

function convertAll(jobs: readonly Job[], context: Context): number {
  checkDestinations(jobs);
  const outcomes = jobs.map((job): Outcome => {
    try {
      if (job.destination === STANDARD_STREAM) return convert(job, context);
      // What a translator saves there after we have looked at the destination must not be lost.
      return withFileLock(job.destination, () => convert(job, context));
    } catch (error) {
      context.reporter.reportThrown(error);
      return { failure: (error as LexipoError).code };
    }
  });
  return exitCodeOf(outcomes);
}

function countAll(operands: readonly string[], context: Context): number {
  // `popp --count *.po` reads as pairs too, and would pass over every second file in silence.
  for (const destination of operands.filter((_, index) => index % 2 === 1)) {
    context.reporter.notice(`${destination} stands where a destination does, and is not counted`);
  }
  const total = jobsOf(operands).reduce((sum, job) => sum + count(job.source, context), 0);
  context.io.writeStdout(`${total}\n`);
  return Math.min(total, HIGHEST_COUNT);
}

function runCommandLine(args: readonly string[], io: Io, reporter: Reporter): number {
  const parsed = parseArguments(FLAGS, args, { loose: true, platform: io.platform });
  const { flags, operands, order } = parsed;
  if (flags.help || flags.version) {
    io.writeStdout(flags.help ? renderHelp(HELP) : `popp (lexipo) ${VERSION}\n`);
    return 0;
  }
  if (flags.quiet) reporter.quiet = 'all';
  if (operands.length === 0 && io.isTerminal('stdin')) {
    usageError('name a source file, or pipe one in; --help shows how');
  }
  const lineEnd = LINE_ENDS.get(order.findLast((name) => LINE_ENDS.has(name)));
  const context = { flags, lineEnd, io, reporter };
  return flags.count ? countAll(operands, context) : convertAll(jobsOf(operands), context);
}

/** The `popp` command. The exit code is negative if references stay unresolved. */
export function run(args: readonly string[], io: Io): number {
  const reporter = new Reporter('popp', io);
  // Read apart from the other flags: when they are wrong, 1 would pass for a count.
  const isCounting = args.some((argument) => /^(?:--?|\/)c(?:ount)?$/i.test(argument));
  const failure = isCounting ? COUNT_FAILED : BAD_ARGUMENTS_OR_FILE;
  return reporter.attempt(() => runCommandLine(args, io, reporter)) ?? failure;
}
