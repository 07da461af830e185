// The names and shapes of arguments that Log::Report's manuals give.
import { expect, it } from 'vitest';
import { catalogAt, enter, entry, msgidsIn } from '../../project/test/sample.js';
import { Extractor } from '../src/node/index.js';

it('process takes the charset of the source, and leaves that of the PO files', () => {
  enter({ 'Price.pm': Buffer.from('use Log::Report "shop"; __"5 \xa4";', 'latin1') });
  const extractor = new Extractor({ lexicon: 'lex' });
  extractor.process('Price.pm', { charset: 'iso-8859-15' });
  extractor.write();
  expect([msgidsIn('lex/shop.po'), catalogAt('lex/shop.po').charset]).toEqual([['5 €'], 'UTF-8']);
});

it('cleanup keeps the files that are the keys of a hash', () => {
  enter({
    'New.pm': 'use Log::Report "shop"; __"New";',
    'lex/shop/nl.po': `${entry('Stay', 'Blijf', 'Old.pm:1')}\n${entry('Go', 'Ga', 'Gone.pm:1')}`,
  });
  const extractor = new Extractor({ lexicon: 'lex' });
  extractor.process('New.pm');
  extractor.cleanup({ keep: { 'Old.pm': 1 } });
  extractor.write();
  expect(msgidsIn('lex/shop/nl.po').sort()).toEqual(['New', 'Stay']);
});

it('an unknown option gets a warning, and one in snake case counts', () => {
  enter({ 'page.tt': '[% L("Open") %]' });
  const said = [];
  const onDiagnostic = ({ code, message }) => said.push(`${code} ${message.split(';')[0]}`);
  const options = { domain: 'shop', pattern: 'TT2-L', keep_blanks: true, colour: 1, onDiagnostic };
  const extractor = new Extractor({ lexicon: 'lex', ...options });
  expect(extractor.process('page.tt', { size: 1 })).toBe(1);
  extractor.cleanup({ kep: [] });
  expect(said).toEqual(
    ['colour', 'size', 'kep'].map((name) => `config-unknown-key unknown setting "${name}"`),
  );
  expect([extractor.domain, extractor.pattern]).toEqual(['shop', 'TT2-L']);
});
