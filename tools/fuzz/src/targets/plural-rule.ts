import { parsePluralForms } from '@lexipo/core';
import type { FuzzTarget } from '../target.js';

const COUNTS = [0, 1, 7, 250, -3, 0.5, 2 ** 53, Infinity, NaN];

/** A rule that is accepted must give one of its forms for any count. */
export default {
  seeds: [
    'nplurals=2; plural=(n != 1);',
    'nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;',
    'nplurals=6; plural=!(n/2 - 3) + n*4 % (n-1) > 9',
  ],
  run(input: Uint8Array): void {
    const { index, nplurals } = parsePluralForms(new TextDecoder().decode(input));
    for (const form of COUNTS.map(index)) {
      if (!(Number.isInteger(form) && form >= 0 && form < nplurals))
        throw new Error('no such form');
    }
  },
} satisfies FuzzTarget;
