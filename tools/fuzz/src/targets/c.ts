import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    `#define A printf(_("b%" PRIu64 "\\303\\251"), '"') // TRANSLATORS: c \\\n d\n#if 0\n"\n#endif\n`,
    `_("a"\n#if B\n L"\\xe9"\n#elif C /* d\n */\n R"e(f)e"\n#else\n G\n#endif\n); pgettext(h ? "i" : "j", "{}", 1'000);`,
  ],
  run: (input) => exerciseScanner('c++', input),
} satisfies FuzzTarget;
