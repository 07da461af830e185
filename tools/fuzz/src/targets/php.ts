import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    `<?php /* translators: a */ printf(_($a ? 'b\\'' . "c\\x41\\u{e9}" : ("d"))); // e ?> <?= _("f $g") ?>`,
    `<?php ngettext(<<<A\n  b {$c[_('d')]} \${e}\n  A, <<<'B'\nf\nB, n: 1);`,
    `<?php #[A(_(message: 'a'))] function _($b = \`c {$d}\`) { dgettext('e', $f ?? b'g'); }`,
  ],
  run: (input) => exerciseScanner('php', input),
} satisfies FuzzTarget;
