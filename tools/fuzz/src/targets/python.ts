import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

// The first unknown name loads all of Unicode's, which the first such input would be blamed for.
exerciseScanner('python', Buffer.from(`_('\\N{}')`));

export default {
  seeds: [
    `# Translators: a\n_(u'b\\x41\\u00e9' r"\\c" if d else '''e\\\nf''') # xgettext: no-python-format`,
    `f'{_("a")!r:{b}} {{c}} \\N{BULLET}' + ngettext(singular=f'd', plural='e' + "f", n=[1])`,
  ],
  run: (input) => exerciseScanner('python', input),
} satisfies FuzzTarget;
