import { Catalog, encodePo, parsePo } from '@lexipo/core';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import { expect, test } from 'vitest';
import { findFault } from '../src/history/judge.js';
import { Dice, randomHistory } from '../src/history/steps.js';

enableLegacyCharsets();

/** From so few words that many messages resemble each other. No two forms are equal. */
function randomCatalog(dice) {
  const catalog = new Catalog({
    header: { Language: 'pl', 'Plural-Forms': 'nplurals=3; plural=n == 1 ? 0 : n < 5 ? 1 : 2;' },
    charset: dice.pick(['UTF-8', 'ISO-8859-2']),
  });
  const words = () => dice.pick(['sow', 'the seed', 'seeds', '%(n)d', 'of the many "flowers"']);
  for (let index = 0; index < 10; index++) {
    const msgid = Array.from({ length: 1 + dice.below(5) }, words).join(' ');
    const msgctxt = dice.pick([undefined, undefined, '', 'menu']);
    if (catalog.has(msgid, msgctxt) || catalog.getObsolete(msgid, msgctxt)) continue;
    const msgidPlural = dice.pick([undefined, undefined, 'many']);
    const forms = msgidPlural ? ['ą', 'ę', 'ó'] : ['ł'];
    catalog.add({
      msgctxt,
      msgid,
      msgidPlural,
      msgstr: forms.map((form) => (dice.below(6) ? `${form} ${index} ${words()}` : '')),
      comments: dice.pick([[], [`note ${index}`]]),
      references: [`src/app.ts:${index + 1}`],
      fuzzy: dice.below(4) === 0,
      obsolete: dice.below(6) === 0,
    });
  }
  return encodePo(catalog, { width: dice.pick([0, 30, 79]) });
}

test('no history of commands loses work, and the right template brings everything back', () => {
  const faults = Array.from({ length: 300 }, (_, seed) => {
    const dice = new Dice(seed);
    const original = randomCatalog(dice);
    const fault = findFault(original, randomHistory(original, dice), parsePo);
    return fault ? `seed ${seed}: ${fault}` : [];
  });
  expect(faults.flat()).toEqual([]);
});

test.each([
  ['is gone', (entry) => entry.comments.pop()],
  ['is fuzzy', (entry) => Object.assign(entry, { fuzzy: true })],
  ['is not active', (entry) => Object.assign(entry, { obsolete: true })],
  ['a repeat changes', (entry) => entry.comments.push('again')],
])('the judge notices a step after which work %s', (fault, harm) => {
  const original = new TextEncoder().encode('# note\nmsgid "a"\nmsgstr "b"\n');
  const apply = (catalog) => {
    harm(catalog.entries[0]);
    return encodePo(catalog);
  };
  expect(findFault(original, [{ name: 'harm', messages: [], apply }], parsePo)).toContain(fault);
});
