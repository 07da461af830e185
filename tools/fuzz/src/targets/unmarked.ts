import { scanJavaScript } from '@lexipo/extract/node';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    '<p title={a ? "One" : `Two ${b}`} c={[{ label: "Three" + d }]}>Four {e || "Five"}<code>f</code></p>',
    '<>{/* lexipo-ignore-unmarked */}<b translate="no">One</b><input type="submit" value="Two" /></>',
  ],
  run(input: Uint8Array): void {
    const unmarked = { attributes: ['c'], words: ['One'] };
    scanJavaScript(new TextDecoder().decode(input), { filename: 'a.tsx', unmarked });
  },
} satisfies FuzzTarget;
