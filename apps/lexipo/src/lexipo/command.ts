import type { CommandHelp, FlagTable, FlagValues, Io, Reporter } from '@lexipo/command-kit';

export const GENERAL_FLAGS = {
  config: {
    group: 'General',
    value: 'FILE',
    help: 'the configuration; by default the nearest lexipo.config.json',
  },
  quiet: { group: 'General', short: ['q'], help: 'show only errors and what was asked for' },
  help: { group: 'General', short: ['h'], help: 'show this help' },
} as const satisfies FlagTable;

export interface Session<Table extends FlagTable = Record<never, never>> {
  flags: FlagValues<Table> & FlagValues<typeof GENERAL_FLAGS>;
  operands: string[];
  io: Io;
  reporter: Reporter;
}

export interface Command<Table extends FlagTable = FlagTable>
  extends Pick<CommandHelp, 'usage' | 'examples' | 'sections'> {
  /** Besides the general ones. */
  flags: Table;
  /** Without this, an argument that is no flag is refused. */
  takesOperands?: true;
  /** The command reads no configuration, so it has no `--config`. */
  withoutConfig?: true;
  /** Returns the exit code, or nothing for 1 if an error was reported and 0 if none was. */
  run(session: Session<Table>): Outcome | Promise<Outcome>;
}

// biome-ignore lint/suspicious/noConfusingVoidType: most commands have no return statement
type Outcome = number | void;

/** Commands by name. The code of each is loaded only when it runs. */
export type CommandTable = Record<
  string,
  { summary: string; hidden?: true; load(): Promise<{ command: Command }> }
>;

/** Types a command's `run` by its flags. */
export function defineCommand<const Table extends FlagTable>(command: Command<Table>): Command {
  return command as Command;
}
