import { expect, it } from 'vitest';
import { TableEntry } from '../src/index.js';

const withCode = (code: string) => expect.objectContaining({ code });

it('goes to text and back', () => {
  const text = new TableEntry({
    msgid: 'file',
    msgctxt: 'disk',
    msgidPlural: 'files',
    msgstr: ['a', 'b'],
    comment: 'one\ntwo\n',
    automatic: ['three'],
    references: 'a.pm:1 b.pm:2 a.pm:1',
    fuzzy: true,
    formats: { c: true, perl: false },
  }).toString();
  expect(text).toBe(
    '# one\n# two\n#. three\n#: a.pm:1 b.pm:2\n#, fuzzy, c-format, no-perl-format\n' +
      'msgctxt "disk"\nmsgid "file"\nmsgid_plural "files"\nmsgstr[0] "a"\nmsgstr[1] "b"\n',
  );
  expect(TableEntry.fromText(text)).toMatchObject({
    comment: 'one\ntwo',
    automatic: 'three',
    references: ['a.pm:1', 'b.pm:2'],
    fuzzy: true,
  });
});

it.each(['', 'msgid "a"\nmsgstr ""\nmsgid "b"\nmsgstr ""'])('is not read from %j', (text) => {
  expect(() => TableEntry.fromText(text)).toThrow(withCode('lexicon-not-one-entry'));
});

it('adds to comments or replaces them', () => {
  const entry = new TableEntry({ msgid: 'a', comment: 'one', automatic: 'old' });
  entry.addComment(['two', 'three\r\nfour']);
  entry.automatic = '';
  entry.addAutomatic('new');
  expect([entry.comment, entry.automatic]).toEqual(['one\ntwo\nthree\nfour', 'new']);
});

it('has three states for a format', () => {
  const entry = new TableEntry({ msgid: 'a' });
  for (const state of [true, false, undefined]) {
    entry.setFormat('java', state);
    expect(entry.format('java')).toBe(state);
  }
  expect(entry.entry.flags).toEqual([]);
});

it('merges a line of flags', () => {
  const entry = new TableEntry({ msgid: 'a', formats: { c: true } });
  entry.addFlags('no-c-format, fuzzy,\nno-wrap, no-wrap');
  expect(entry.entry.flags).toEqual(['fuzzy', 'no-c-format', 'no-wrap']);
});

it('ignores the index without a plural, and grows with one', () => {
  const entry = new TableEntry({ msgid: 'a' });
  entry.setMsgstr('one', 2);
  expect([entry.msgstr(1), entry.entry.msgstr]).toEqual(['one', ['one']]);
  entry.msgidPlural = 'as';
  entry.setMsgstr('many', 2);
  expect(entry.entry.msgstr).toEqual(['one', '', 'many']);
  for (const index of [-1, 0.5, 1e9]) expect(() => entry.setMsgstr('x', index)).toThrow(/plural/i);
});

it('pads plural forms, and never drops one that has text', () => {
  const entry = new TableEntry({ msgid: 'a', msgidPlural: 'as', msgstr: ['x', 'y'] });
  const refusal = withCode('lexicon-plural-forms');
  expect(entry.toString({ nplurals: 3 })).toContain('msgstr[2] ""');
  expect(() => entry.toString({ nplurals: 1 })).toThrow(refusal);
  expect(() => Object.assign(entry, { msgidPlural: undefined })).toThrow(refusal);
  expect(() => new TableEntry({ msgid: 'a', msgstr: ['x', 'y'] })).toThrow(refusal);
});

it('is useless once it has no references and no translation', () => {
  const entry = new TableEntry({ msgid: 'a', references: ['my file.pm:1', 'C:/b.pm'] });
  expect([entry.removeReferencesTo('my file.pm'), entry.isUseless]).toEqual([1, false]);
  expect([entry.keepReferencesTo(['C']), entry.isActive, entry.isUseless]).toEqual([
    0,
    false,
    true,
  ]);
  entry.setMsgstr('x');
  expect(entry.isUseless).toBe(false);
});
