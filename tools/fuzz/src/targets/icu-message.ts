import { exerciseMessage } from '../message-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    '{n, plural, offset:1 =0 {none} one {# file} other {# files}}|{n, plural, other {#}}',
    "{g, select, f {{n, selectordinal, few {#rd} other {'#'}}} other {it''s}}|'{g}'",
    "{d, date, ::yMMMd} {x, number, '{'#.0} <0>{a}</0>|{d, time} {x} <0/>",
  ],
  run: (input) => exerciseMessage(input, 'icu-message-format'),
} satisfies FuzzTarget;
