export interface Step {
  title: string;
  /** A file that is written first, as a programmer would. */
  write?: { file: string; text: string };
  /** Each is a program and its arguments. */
  commands: string[][];
  /** A paragraph of a file that shows what the step did. */
  excerpt?: { file: string; holding: string };
}

const TRANSLATE = `import { textdomain } from '@lexipo/translator';
import { directoryTranslator } from '@lexipo/translator/node';

const shop = textdomain('shop', {
  translator: directoryTranslator('build'),
  config: 'lexipo.config.json',
});

for (const locale of ['nl_BE', 'pl', 'ja']) {
  const t = shop.forLocale(locale);
  console.log(\`\${locale}:\`);
  for (const sentence of [
    t.__x('Welcome, {name}!', { name: 'Ada' }),
    t.__nx('{_count} item in your cart', '{_count} items in your cart', 1),
    t.__nx('{_count} item in your cart', '{_count} items in your cart', 5),
    t.__x('{name<gender} placed an order', { name: 'Ada', _context: { gender: 'female' } }),
    t.__('Sold out'),
  ]) console.log(\`  \${sentence}\`);
}
`;

const translateSoldOut = (language: string, msgstr: string): string[] => [
  ...['po', '--add', '--overwrite', '--msgid', 'Sold out', '--msgstr', msgstr],
  `locale/shop/${language}.po`,
];

// biome-ignore format: a line per command
export const STEPS: readonly Step[] = [
  {
    title: 'Extract: a new message in the code reaches every language',
    write: {
      file: 'lib/Shop/Stock.pm',
      text: `package Shop::Stock;\nuse Log::Report 'shop';\nsub label { __"Sold out" }\n1;\n`,
    },
    commands: [['lexipo', 'extract']],
    excerpt: { file: 'locale/shop/nl.po', holding: 'Sold out' },
  },
  {
    title: 'Translate it',
    commands: [
      ['lexipo', 'status', '--missing', 'nl'],
      translateSoldOut('nl', 'Uitverkocht'),
      translateSoldOut('pl', 'Wyprzedane'),
      translateSoldOut('ja', '売り切れ'),
    ],
    excerpt: { file: 'locale/shop/nl.po', holding: 'Sold out' },
  },
  {
    title: 'Check, as CI would: all is up to date, correct and translated',
    commands: [['lexipo', 'check'], ['lexipo', 'status']],
  },
  {
    title: 'Compile: include the shared brand file, fill in {id:Brand}, and write MO files',
    commands: [['lexipo', 'compile']],
  },
  {
    title: 'Serve the result',
    write: { file: 'translate.mjs', text: TRANSLATE },
    commands: [['node', 'translate.mjs']],
  },
];
