import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    "{{ (a ? 'b\\n' : \"c #{'d'|trans}\")|trans({'e': 1}, 'f') ~}}{% trans 'g' %}{# h #}",
    "{% trans from 'd' %}a {{- b }}{% plural n %}c{% notes %}e{% endtrans %}{% verbatim %}{{{% endverbatim %}",
  ],
  run: (input) => exerciseScanner('twig', input),
} satisfies FuzzTarget;
