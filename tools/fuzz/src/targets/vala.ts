import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    `_("a" + """b"""").printf (@"$c $$ $(Q_("d|e"))"); var f = /g"/; dpgettext2 (null, "h", i ?? "\\u00e9");`,
  ],
  run: (input) => exerciseScanner('vala', input),
} satisfies FuzzTarget;
