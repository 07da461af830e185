import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [`Label a { /* Translators: b */ label: _("c\\\n\\"d"); styles [C_('e', "f")] } // g`],
  run: (input) => exerciseScanner('blueprint', input),
} satisfies FuzzTarget;
