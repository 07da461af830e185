import type { CommandTable } from '../command.js';
import { GIT_COMMANDS } from '../git/commands.js';

export const COMMANDS: CommandTable = {
  ...GIT_COMMANDS,
};
