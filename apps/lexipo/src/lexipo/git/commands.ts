import type { CommandTable } from '../command.js';

export const GIT_COMMANDS: CommandTable = {};
