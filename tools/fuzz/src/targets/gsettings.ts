import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    '<schemalist><key><default l10n="messages" context="a">\'b\'</default><summary> c\n d</summary></key></schemalist>',
  ],
  run: (input) => exerciseScanner('gsettings', input),
} satisfies FuzzTarget;
