import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    '[Desktop Entry]\n# Translators: a\nName=b\\sc\nName[de]=d\n@E@\nKeywords=f\\;g;\n_H=i\n',
  ],
  run: (input) => exerciseScanner('desktop', input),
} satisfies FuzzTarget;
