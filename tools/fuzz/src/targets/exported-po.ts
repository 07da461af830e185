import { exportedSeed, importReturned } from '../exchange-seeds.js';
import type { FuzzTarget } from '../target.js';

export default { seeds: [exportedSeed('po')], run: importReturned } satisfies FuzzTarget;
