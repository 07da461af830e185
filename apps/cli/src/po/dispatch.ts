import { type Io, parseArguments, Reporter, VERSION } from '@lexipo/command-kit';
import { LexipoError } from '@lexipo/utils';
import { FLAGS } from './flags.js';
import { helpText } from './help.js';
import { checkStdinIsReadOnce } from './input.js';
import { chooseMode, type ModeLookup } from './modes/choose.js';
import type { Session } from './session.js';

function start(
  modeOf: ModeLookup,
  args: readonly string[],
  io: Io,
  reporter: Reporter,
): void | Promise<void> {
  const { flags, operands } = parseArguments(FLAGS, args);
  if (flags.help || flags.man) {
    io.writeStdout(helpText(flags.man === true));
  } else if (flags['show-version'] || flags.version === true) {
    io.writeStdout(`po (lexipo) ${VERSION}\n`);
  } else {
    if (flags.verbose) reporter.mode = 'VERBOSE';
    if (flags.debug || flags['po-debug']) reporter.mode = 'DEBUG';
    if (flags.quiet) reporter.quiet = 'warnings';
    const session: Session = { flags, operands, io, reporter };
    checkStdinIsReadOnce(session);
    return chooseMode(session, modeOf).run(session);
  }
}

/** Runs a command line with these modes. The exit code is a promise only for an async mode. */
export function dispatch(
  modeOf: ModeLookup,
  args: readonly string[],
  io: Io,
): number | Promise<number> {
  const reporter = new Reporter('po', io);
  const finished = (): number => (reporter.errorCount > 0 ? 1 : 0);
  const failed = (error: unknown): number => {
    reporter.reportThrown(error);
    return error instanceof LexipoError && error.code === 'usage' ? 2 : finished();
  };
  try {
    const pending = start(modeOf, args, io, reporter);
    return pending instanceof Promise ? pending.then(finished, failed) : finished();
  } catch (error) {
    return failed(error);
  }
}
