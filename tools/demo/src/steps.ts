export interface Step {
  title: string;
  /** A file that is written first, as a programmer would. */
  write?: { file: string; text: string };
  /** Each is a program and its arguments. */
  commands: string[][];
  /** A paragraph of a file that shows what the step did. */
  excerpt?: { file: string; holding: string };
}

const LANGUAGES = ['nl', 'pl', 'ja'];
const LEXICON = ['-p', 'locale', '-c', 'shop=shop.json'];

const TRANSLATE = `import { textdomain } from '@lexipo/translator';
import { directoryTranslator } from '@lexipo/translator/node';

const shop = textdomain('shop', { translator: directoryTranslator('build'), config: 'shop.json' });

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
    commands: [
      ['xgettext-perl', ...LEXICON, 'lib'],
      ['xgettext-perl', ...LEXICON, '-t', 'TT2-loc', '-d', 'shop', 'templates'],
      ['xgettext-ts', ...LEXICON, '-d', 'shop', 'src'],
    ],
    excerpt: { file: 'locale/shop/nl.po', holding: 'Sold out' },
  },
  {
    title: 'Translate it',
    commands: [
      translateSoldOut('nl', 'Uitverkocht'),
      translateSoldOut('pl', 'Wyprzedane'),
      translateSoldOut('ja', '売り切れ'),
      ['po', '--stats', ...LANGUAGES.map((language) => `locale/shop/${language}.po`)],
    ],
    excerpt: { file: 'locale/shop/nl.po', holding: 'Sold out' },
  },
  {
    title: 'Preprocess: include the shared brand file, and fill in {id:Brand}',
    commands: LANGUAGES.map((language) => ['popp', `locale/shop/${language}.po`, `resolved/${language}.po`]),
    excerpt: { file: 'resolved/nl.po', holding: 'Welcome' },
  },
  {
    title: 'Compile: Dutch to MO, Polish to JSON, Japanese to PO',
    commands: [
      ['po', '--compile', '-o', 'build/shop/nl.mo', 'resolved/nl.po'],
      ['po', '--as-json', '-o', 'build/shop/pl.json', 'resolved/pl.po'],
      ['po', '--dump', '-o', 'build/shop/ja.po', 'resolved/ja.po'],
    ],
  },
  {
    title: 'Serve the result',
    write: { file: 'translate.mjs', text: TRANSLATE },
    commands: [['node', 'translate.mjs']],
  },
];
