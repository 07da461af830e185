import { exportedSeed, importReturned } from '../exchange-seeds.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [exportedSeed('xliff-1.2'), exportedSeed('xliff-2.0')],
  run: importReturned,
} satisfies FuzzTarget;
