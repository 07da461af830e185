// Which messages get a format flag by their text alone, beside GNU xgettext.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePo } from '@lexipo/core';
import { looksLikeFormatString } from '@lexipo/core/internal';
import { seededPicker } from '../check/random.js';
import { run, scratch } from '../environment.js';
import { GNU_VERSIONS, gnuProgram } from '../gnu/versions.js';
import { type Row, type RowSource, Tally } from '../row.js';

const TEXTS = 4000;
// biome-ignore format: grouped by kind
const PIECES = {
  '%': [..."%%%%  -+#0.*125ddssslhzfebxurj,", '(a)', '(b)', '1$', '2$', '<PRIu64>', '%%', '%s', ' x '],
  '{': [...'{{}}}}::01ab.<>+ #5,!rdfsx%', '{}', '{0}', '{a}', '{:', '{0:', '{a:'],
};
/** The formats that xgettext tries in each language. */
const FORMATS = {
  'C++': ['c', 'c++'],
  JavaScript: ['javascript'],
  Perl: ['perl', 'perl-brace'],
  PHP: ['php'],
  Python: ['python', 'python-brace'],
};

/** We follow 1.0, which doubts a directive with the flag ` `, and knows Python's `{}`. */
function differsBefore1(format: string, text: string): boolean {
  return format === 'python-brace' ? /\{[:}]/.test(text) : /%.* /.test(text);
}

function randomTexts(): string[] {
  const pick = seededPicker();
  const texts = new Set<string>();
  while (texts.size < TEXTS) {
    const opener = pick(['%', '{'] as const);
    const pieces = Array.from({ length: pick([1, 2, 3, 4]) }, () => pick(PIECES[opener]));
    texts.add(opener + pieces.join(''));
  }
  return [...texts];
}

export default ((): Row[] => {
  const release = GNU_VERSIONS.includes('1.0') ? '1.0' : '0.23.1';
  const name = `a generated text gets the format flags of xgettext [GNU ${release}]`;
  const tally = new Tally(name, 0.999);
  const texts = randomTexts();
  const source = join(scratch(), 'source');
  for (const [language, formats] of Object.entries(FORMATS)) {
    const quote = language === 'C++' ? '"' : "'";
    const calls = texts.map((text) => `gettext(${quote}${text}${quote});\n`).join('');
    writeFileSync(source, language === 'PHP' ? `<?php\n${calls}` : calls);
    const { stdout } = run(gnuProgram('xgettext', release), ['-L', language, '-o', '-', source]);
    const { entries } = parsePo(stdout);
    if (entries.length !== TEXTS)
      throw new Error(`xgettext found ${entries.length} in ${language}`);
    for (const entry of entries) {
      for (const format of formats) {
        if (release !== '1.0' && differsBefore1(format, entry.msgid)) continue;
        const isEqual = entry.hasFlag(`${format}-format`) === looksLikeFormatString(entry, format);
        tally.record(isEqual, `${format}: ${entry.msgid}`);
      }
    }
  }
  return [tally];
}) satisfies RowSource;
