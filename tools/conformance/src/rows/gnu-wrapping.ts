// Generated strings against msgcat: the neighbours and directives that the corpus happens to lack.
import { Catalog, stringifyPo } from '@lexipo/core';
import { run } from '../environment.js';
import { blocksOf } from '../gnu/blocks.js';
import { againstEachGnu, type Gnu } from '../gnu/versions.js';
import { type Row, Tally } from '../row.js';

const WIDTH = 20;
const ASCII = [...'a1 !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'];
const OTHERS = [...'éя花あっ。、（）「」한אกक«»“”‘’„–—…·€°¿\u00a0\u0301\u200b\u2010😀'];

/** Directives that a line could otherwise end in, by their format. */
const DIRECTIVES: Record<string, string[]> = {
  c: ['% d', '%-5s', '%1$-s', '%%', '%<PRIu64>', '%-b', '%-w32d', '%.*f'],
  'c++': ['{: >5}', '{0:-d}', '{{', '{}'],
  csharp: ['{0,-5}', '{0:a b}', '{{'],
  go: ['%-5v', '% d', '%[1]d', '%%'],
  java: ['{0,number,#-#}', '{0,date}', '{0}'],
  javascript: ['% d', '%-5s', '%1$-s', '%%'],
  perl: ['% d', '%-5s', '%1$-s', '%%'],
  'perl-brace': ['{a}', '{a_b}{c}'],
  php: ['% d', '%-5s', '%1$-s', '%-g', '%%'],
  python: ['% d', '%(a b)s', '%(a-b)-5s', '%%'],
  'python-brace': ['{a}', '{0}', '{}', '{a.b}', '{a[0]}', '{a: >5}', '{a:-d}', '{a!r}', '{{'],
  qt: ['%1', '%L1'],
  ruby: ['% d', '%{a b}', '%<a-b>s'],
  rust: ['{}', '{a: >5}', '{0:-}', '{{'],
  sh: ['$a', `\${a}`, `\${a:-b c}`, '$1'],
};

type Sample = [text: string, flag?: string];

/** Each pair or triple stands where the first line is full, so that any break in it shows. */
function neighbours(): Sample[] {
  const all = [...ASCII, ...OTHERS];
  const pairs = all.flatMap((left) => all.flatMap((right) => [left + right, `${left} ${right}`]));
  const triples = ASCII.flatMap((a) => ASCII.flatMap((b) => ASCII.map((c) => a + b + c)));
  const placed = (middle: string): Sample => [`${'x'.repeat(14)}${middle}${'x'.repeat(8)}`];
  return [...new Set([...pairs, ...triples])].map(placed);
}

/** Each directive at each place in the line, alone and after another. */
function directives(): Sample[] {
  return Object.entries(DIRECTIVES).flatMap(([format, list]) =>
    list.flatMap((directive) =>
      Array.from({ length: WIDTH }, (_, length) => 'x'.repeat(length)).flatMap((lead): Sample[] => [
        [`${lead}-${directive}-then-some-more-words`, `${format}-format`],
        [`${directive} ${lead} ${directive}${directive} end`, `${format}-format`],
      ]),
    ),
  );
}

function compare(name: string, samples: Sample[], { gnuVersion }: Gnu): Row {
  const catalog = new Catalog({ charset: 'UTF-8' });
  for (const [index, [msgstr, flag]] of samples.entries()) {
    catalog.add({ msgid: `m${index}`, msgstr, flags: flag ? [flag] : [] });
  }
  const input = stringifyPo(catalog, { width: WIDTH, gnuVersion });
  const [, ...ours] = blocksOf(Buffer.from(input));
  const [, ...expected] = blocksOf(run('msgcat', [`--width=${WIDTH}`, '-'], { input }).stdout);
  const row = new Tally(`${name} wrap as with msgcat`);
  // An older release drops the flag of a format that it does not know.
  const strings = (block = ''): string => block.slice(block.indexOf('msgstr'));
  for (const [index, [, flag = 'text']] of samples.entries()) {
    const lines = Buffer.from(strings(expected[index]), 'latin1').toString().replaceAll('\n', ' ');
    row.record(strings(ours[index]) === strings(expected[index]), `${flag} ${lines}`);
  }
  return row;
}

export default againstEachGnu((gnu) => [
  compare('generated pairs and triples of characters', neighbours(), gnu),
  compare('generated format directives', directives(), gnu),
]);
