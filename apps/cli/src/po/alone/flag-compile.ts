// `po --compile` without the code of the other modes: a build may start it once for each file.
import { main } from '@lexipo/command-kit';
import { dispatch } from '../dispatch.js';
import { PLAIN_COMPILE } from '../modes/compile.js';

/** Tells the launcher to run the whole bundle instead, which has the checks. */
export const declines = process.argv.some((argument) => /^--?(?:skip|ignore)/.test(argument));

if (!declines) main('po', (args, io) => dispatch(() => PLAIN_COMPILE, args, io));
