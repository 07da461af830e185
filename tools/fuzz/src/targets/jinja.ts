import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    '{#- Translators: a -#}{{ _("b\\x41" ~ \'c\' if d else "e", f={\'g\': [1]}) }}',
    '{%+ trans "c" trimmed n=_("a") -%} {{ n }}% {% pluralize %}{% raw %}{{{% endraw %}{% endtrans %}',
  ],
  run: (input) => exerciseScanner('jinja', input),
} satisfies FuzzTarget;
