import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    "{# Translators: a #}\n{% trans \"b%\" context 'c' %}{{ _(\"d\")|e:_('f\\'') }}",
    '{% blocktrans trimmed count n=1 %}\n{{ a }}{% plural %}b{% endblocktrans %}{% comment %}c{% endcomment %}{% verbatim v %}{% trans "d" %}{% endverbatim v %}',
  ],
  run: (input) => exerciseScanner('django', input),
} satisfies FuzzTarget;
