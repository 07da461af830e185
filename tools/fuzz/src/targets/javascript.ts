import { scanJavaScript } from '@lexipo/extract/node';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    `// TRANSLATORS: a\nconst d = createDomain('d'), { __: t } = d; t(a ? 'b' : \`c\`); t\`d\${e}\``,
    `Object(i.__n)('a' + "b", c ?? 'd', n); (0, i['_'])('"arguments":['); __p.apply(0, ['e', 'f'])`,
    `export const a = <p b={__('c' as const)}>{/* TRANSLATORS: d */}{dgettext(e, 'f')}</p>;`,
  ],
  run(input: Uint8Array): void {
    scanJavaScript(new TextDecoder().decode(input), { filename: 'a.tsx', domain: 'app' });
  },
} satisfies FuzzTarget;
