// `po --compile` without the code of the other modes: a build may start it once for each file.
import { main } from '@lexipo/command-kit';
import { dispatch } from '../dispatch.js';
import { COMPILE } from '../modes/compile-mode.js';

main('po', (args, io) => dispatch(() => COMPILE, args, io));
