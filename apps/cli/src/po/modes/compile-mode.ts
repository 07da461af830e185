import { compile } from './compile.js';
import { CONVERTING, type Mode } from './mode.js';

/** Apart from the other modes, so that it can be bundled without them. */
export const COMPILE: Mode = { run: compile, uses: [...CONVERTING, 'skip-broken', 'ignore'] };
