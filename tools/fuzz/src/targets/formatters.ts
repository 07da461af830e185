import { splitContextTags, sprinti, sprintp } from '@lexipo/translator';
import type { FuzzTarget } from '../target.js';

const VALUES = {
  n: -12.5,
  b: 2n ** 70n,
  s: 'e\u0301日<',
  l: [1, 'a', null],
  o: { p: { q: 1e300 } },
  t: new Date(0),
  d: '2017-06-27 10:04:15+02',
};

/** An input is a translation. No formatter may throw at it, or make far more text of it. */
export default {
  seeds: [
    '{n%+08.2f} {n%.3e} {o.p.q%g} {b%#x} {n%c} {l%5d}',
    '{s%-10.2S} {n BYTES%9s} {o} {s<gender}{<style}',
    `{t DT(RFC822)} {d DATE} {x//"none" YEAR} {x//'a'} {n TIME}`,
    '%s %2$5d %*.*f %% %10{BYTES}s %ld %{DT(ISO)}s',
  ],
  run(input: Uint8Array): void {
    const text = new TextDecoder().decode(input);
    const named = sprinti(splitContextTags(text).msgid, VALUES, { html: true });
    const positional = sprintp(text, Object.values(VALUES));
    if (Math.max(named.length, positional.length) > 1000 * text.length)
      throw new Error('too much text');
  },
} satisfies FuzzTarget;
