import { scanTemplate } from '@lexipo/extract';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    `[%# TRANSLATORS: a %]\n<p>[% c.loc("a|b\\n" _ 'c', n, d => loc('e &amp;')) | html %]</p>`,
    `[%- IF x; | loc(a = [1, {b => 2}]) -%]\n a [%~ # b =%] c[% END; 'd' FILTER $loc; END %]`,
    `[% MACRO m(a) BLOCK %][% x.y = FILTER f = loc %]a[% y %][% end %][% END %]`,
    `%% loc('a') %%[% TAGS <+ +> %]<+ loc("$b") +><+ TAGS star +>[* loc('c') *]`,
    `[% TAGS outline -%]\n%% IF "\${loc('a')}"\n[%# [% b %] %]\n%% END\n[% TAGS <* *> >> %]>> loc(('c'))`,
  ],
  run(input: Uint8Array): void {
    const source = new TextDecoder().decode(input);
    for (const pattern of ['TT1-loc', 'TT2-loc']) scanTemplate(source, { pattern });
  },
} satisfies FuzzTarget;
