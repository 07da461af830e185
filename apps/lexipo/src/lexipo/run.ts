import {
  type Io,
  parseArguments,
  Reporter,
  renderHelp,
  usageError,
  VERSION,
} from '@lexipo/command-kit';
import { LexipoError, nearest, quoted } from '@lexipo/utils';
import { GENERAL_FLAGS, type Session } from './command.js';
import { COMMANDS } from './commands/index.js';

const LISTED = Object.entries(COMMANDS).filter(([, { hidden }]) => !hidden);

function overview(): string {
  return [
    'lexipo: keep the translations of a whole project up to date',
    '',
    'Usage:',
    '  lexipo COMMAND [flags]',
    '',
    'Commands:',
    ...LISTED.map(([name, { summary }]) => `  ${name.padEnd(11)}${summary}`),
    '',
    'Example:',
    '  lexipo init && lexipo extract && lexipo add nl && lexipo compile',
    '',
    '`lexipo COMMAND --help` describes a command, and --version prints the version.',
    'The exit code is 0 for success, 1 for a fault, and 2 for a wrong command line.',
    '',
  ].join('\n');
}

function refuseCommand(name: string): never {
  if (name.startsWith('-')) usageError(`name a command before ${name}; --help lists them`);
  const guess = nearest(
    name,
    LISTED.map(([known]) => known),
  );
  const hint = guess ? `did you mean ${guess}?` : '--help lists the commands';
  return usageError(`unknown command ${quoted(name)}; ${hint}`);
}

async function dispatch(args: readonly string[], io: Io, reporter: Reporter): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) {
    io.writeStderr(overview());
    return 2;
  }
  if (name === 'help') return dispatch([...rest, '--help'], io, reporter);
  if (['--help', '-h', '--version', '-V'].includes(name)) {
    io.writeStdout(name.includes('h') ? overview() : `lexipo ${VERSION}\n`);
    return 0;
  }
  const { summary, load } = Object.hasOwn(COMMANDS, name) ? COMMANDS[name]! : refuseCommand(name);
  const { command } = await load();
  const table = { ...command.flags, ...GENERAL_FLAGS };
  const { flags, operands } = parseArguments(table, rest);
  if (flags.help) {
    io.writeStdout(renderHelp({ ...command, name: `lexipo ${name}`, summary, flags: table }));
    return 0;
  }
  if (operands.length > 0 && !command.takesOperands) {
    usageError(`${name} takes only flags, not ${quoted(operands[0]!)}; --help lists them`);
  }
  if (flags.quiet) reporter.quiet = 'warnings';
  const session = { flags, operands, io, reporter } as Session<typeof command.flags>;
  return (await command.run(session)) ?? Number(reporter.errorCount > 0);
}

/** The `lexipo` command: arguments in, exit code out. */
export async function run(args: readonly string[], io: Io): Promise<number> {
  const reporter = new Reporter('lexipo', io);
  try {
    return await dispatch(args, io, reporter);
  } catch (error) {
    reporter.reportThrown(error);
    return error instanceof LexipoError && error.code === 'usage' ? 2 : 1;
  }
}
