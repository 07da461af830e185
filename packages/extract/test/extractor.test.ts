import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readCatalog } from '@lexipo/core/node';
import { EditableTable } from '@lexipo/lexicon';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { Extractor } from '../src/node/index.js';

let lexicon: string;
beforeEach(() => {
  lexicon = mkdtempSync(join(tmpdir(), 'lexipo-'));
});
afterEach(() => rmSync(lexicon, { recursive: true }));

const active = (name: string) => [...readCatalog(join(lexicon, name)).toMap().keys()];

function storing(file: string, ...msgids: string[]): Extractor {
  const extractor = new Extractor({ lexicon });
  for (const msgid of msgids) extractor.store('shop', file, { msgid, line: 1 });
  return extractor;
}

it('counts the messages of a file, and forgets a domain once it is written', () => {
  const source = join(lexicon, 'a.pm');
  writeFileSync(source, 'use Log::Report "b"; __"1"; use Log::Report "a"; __"2"; __"3";');
  const extractor = new Extractor({ lexicon });
  expect(extractor.process(source)).toBe(3);
  expect(extractor.showStats()).toMatchObject([
    { domain: 'a', total: 2, added: 2, changed: true },
    { domain: 'b', total: 1 },
  ]);
  expect(readdirSync(lexicon)).toEqual(['a.pm']);
  extractor.write('b');
  expect(extractor.domains()).toEqual(['a']);
  expect(extractor.index.templates('b')).toEqual([join(lexicon, 'b.po')]);
});

it('throws for a bad source if nobody listens', () => {
  expect(() => new Extractor({ lexicon }).process('gone.ts')).toThrow(/gone\.ts/);
});

it('drops references to other files only after cleanup, except those to keep', () => {
  storing('a.pm', 'a').write();
  storing('b.pm', 'b').write();
  const extractor = storing('c.pm', 'c');
  extractor.cleanup({ keep: ['./a.pm'] });
  expect(active('shop.po')).toEqual(['a', 'b']);
  extractor.write();
  expect(active('shop.po')).toEqual(['a', 'c']);
});

it('writes the tables that were edited or added', () => {
  const extractor = storing('a.pm', 'a');
  extractor.pots('shop')[0]!.header.set('X-Team', 'blue');
  const filename = join(lexicon, 'shop/pl.po');
  const table = new EditableTable({ domain: 'shop', filename });
  extractor.addPot('shop', table, { locale: 'pl' });
  extractor.write();
  expect(readFileSync(join(lexicon, 'shop.po'), 'utf8')).toContain('X-Team: blue');
  expect(active('shop/pl.po')).toEqual(['a']);
});

it("does not overwrite another's edit with a table that was read before it", () => {
  const extractor = storing('a.pm', 'a');
  extractor.pots('shop');
  storing('b.pm', 'b').write();
  expect(() => extractor.write()).toThrow(/changed since it was read/);
  expect(active('shop.po')).toEqual(['b']);
});

it.each(['../x', 'a/b', 'a\\b', '..', '', 'a\nb'])('refuses the domain %j', (domain) => {
  const store = () => new Extractor({ lexicon }).store(domain, 'a.pm', { msgid: 'a', line: 1 });
  expect(store).toThrow(/cannot be the name of a file/);
});

it.each([
  [{ msgid: 'a\0' }, /U\+0000/],
  [{ msgid: 'a', msgctxt: '\x04' }, /U\+0004/],
  [{ msgid: '\ud800' }, /U\+D800/],
  [{ msgid: '{<mood}a' }, /a\.pm:7: no rule for the context tag "mood"/],
  [{ msgid: 'a', msgidPlural: '{a<b}' }, /not in the plural/],
])('refuses the message %j', (message, cause) => {
  const store = () => new Extractor({ lexicon }).store('shop', 'a.pm', { ...message, line: 7 });
  expect(store).toThrow(cause);
});
