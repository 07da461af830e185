import {
  type Io,
  parseArguments,
  Reporter,
  type Run,
  renderHelp,
  usageError,
  VERSION,
} from '@lexipo/command-kit';
import { LexipoError, nearest, quoted } from '@lexipo/utils';
import { type CommandTable, GENERAL_FLAGS, type Session } from './command.js';

const listed = (commands: CommandTable): [name: string, command: CommandTable[string]][] =>
  Object.entries(commands).filter(([, { hidden }]) => !hidden);

function overview(commands: CommandTable): string {
  return [
    'lexipo: keep the translations of a whole project up to date',
    '',
    'Usage:',
    '  lexipo COMMAND [flags]',
    '',
    'Commands:',
    ...listed(commands).map(([name, { summary }]) => `  ${name.padEnd(11)}${summary}`),
    '',
    'Example:',
    '  lexipo init && lexipo extract && lexipo add nl && lexipo compile',
    '',
    '`lexipo COMMAND --help` describes a command, and --version prints the version.',
    'The exit code is 0 for success, 1 for a fault, and 2 for a wrong command line.',
    '',
  ].join('\n');
}

function refuseCommand(name: string, commands: CommandTable): never {
  if (name.startsWith('-')) usageError(`name a command before ${name}; --help lists them`);
  const names = listed(commands).map(([known]) => known);
  const guess = nearest(name, names);
  const hint = guess ? `did you mean ${guess}?` : '--help lists the commands';
  return usageError(`unknown command ${quoted(name)}; ${hint}`);
}

async function dispatch(
  commands: CommandTable,
  args: readonly string[],
  io: Io,
  reporter: Reporter,
): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) {
    io.writeStderr(overview(commands));
    return 2;
  }
  if (name === 'help') return dispatch(commands, [...rest, '--help'], io, reporter);
  if (['--help', '-h', '--version', '-V'].includes(name)) {
    io.writeStdout(name.includes('h') ? overview(commands) : `lexipo ${VERSION}\n`);
    return 0;
  }
  const known = Object.hasOwn(commands, name) ? commands[name] : undefined;
  const { summary, load } = known ?? refuseCommand(name, commands);
  const { command } = await load();
  const { config, ...others } = GENERAL_FLAGS;
  const table = { ...command.flags, ...(!command.withoutConfig && { config }), ...others };
  const { flags, operands } = parseArguments(table, rest);
  if (flags.help) {
    io.writeStdout(renderHelp({ ...command, name: `lexipo ${name}`, summary, flags: table }));
    return 0;
  }
  const [operand] = operands;
  if (operand !== undefined && !command.takesOperands) {
    usageError(`${name} takes only flags, not ${quoted(operand)}; --help lists them`);
  }
  if (flags.quiet) reporter.quiet = 'warnings';
  const session = { flags, operands, io, reporter } as Session<typeof command.flags>;
  return (await command.run(session)) ?? Number(reporter.errorCount > 0);
}

/** Runs whichever of these commands the first argument names. */
export function runnerOf(commands: CommandTable): Run {
  return async (args, io) => {
    const reporter = new Reporter('lexipo', io);
    try {
      return await dispatch(commands, args, io, reporter);
    } catch (error) {
      reporter.reportThrown(error);
      return error instanceof LexipoError && error.code === 'usage' ? 2 : 1;
    }
  };
}
