import { parsePo, stringifyPo } from '@lexipo/core';
import { expect, test } from 'vitest';
import { mergeDomain } from '../src/node/index.js';

const call = (msgid, line, more = {}) => ({ msgid, file: 'a.js', line, kind: 'js', ...more });
const msgids = (entries) => entries.map(({ msgid }) => msgid);

function start() {
  const text = (open, close) =>
    `#: a.js:1\nmsgid "Open"\nmsgstr "${open}"\n\n#: a.js:2\nmsgid "Close"\nmsgstr "${close}"\n`;
  const template = { catalog: parsePo(text('', '')) };
  const dutch = { catalog: parsePo(text('Openen', 'Sluiten')), locale: 'nl' };
  const codes = [];
  const merge = (messages) =>
    mergeDomain([dutch, template], messages, { onDiagnostic: ({ code }) => codes.push(code) });
  return { template, dutch, codes, merge };
}

test('reports on each file, keeps a lost translation, and changes nothing the second time', () => {
  const { template, dutch, codes, merge } = start();
  const messages = [call('Open', 5), call('Quit', 6)];
  const reports = merge(messages);
  for (const file of [template, dutch]) {
    expect(msgids(reports.get(file).added)).toEqual(['Quit']);
    expect(msgids(reports.get(file).vanished)).toEqual(['Close']);
  }
  expect(dutch.catalog.get('Open')).toMatchObject({ msgstr: ['Openen'], references: ['a.js:5'] });
  expect(dutch.catalog.getObsolete('Close').msgstr).toEqual(['Sluiten']);
  expect(msgids(template.catalog.entries)).toEqual(['Open', 'Quit']);

  const once = stringifyPo(dutch.catalog);
  expect(merge(messages).get(dutch)).toEqual({ added: [], vanished: [] });
  expect(stringifyPo(dutch.catalog)).toBe(once);
  expect(codes).toEqual([]);
});

test('warns of sources without messages, with or without translations to lose', () => {
  const { codes, merge } = start();
  merge([]);
  expect(codes).toEqual(['update-no-messages']);
  merge([]);
  expect(codes).toEqual(['update-no-messages', 'update-no-messages']);
});

test('warns once of a msgid with two plurals', () => {
  const { codes, merge } = start();
  const plurals = ['Files', 'Filez'].map((msgidPlural) => call('File', 3, { msgidPlural }));
  merge([call('Open', 1), call('Close', 2), ...plurals]);
  expect(codes).toEqual(['message-plural-conflict']);
});
