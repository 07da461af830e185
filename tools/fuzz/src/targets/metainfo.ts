import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    '<component><name xml:lang="de">a</name><description><p>b <em>c</em></p><ul translate="no"><li>d</li></ul></description></component>',
  ],
  run: (input) => exerciseScanner('metainfo', input),
} satisfies FuzzTarget;
