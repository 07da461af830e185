import { describe, expect, it } from 'vitest';
import { checkCatalog, parsePo, renderGithubAnnotation, skipBrokenEntries } from '../src/index.js';

const HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n';
const GOOD = 'msgid "good"\nmsgstr "goed"\n\n';
const BAD = '#, c-format\nmsgid "%s"\nmsgstr "%d"\n\n';

const codesOf = (text, severities) =>
  checkCatalog(parsePo(HEADER + text), {
    severities: { 'check-header-field': 'off', ...severities },
  }).map(({ code, severity }) => `${severity} ${code}`);

it('drops a code, or changes its severity', () => {
  expect(codesOf(BAD, {})).toEqual(['error check-format-type']);
  expect(codesOf(BAD, { 'check-format-type': 'warning' })).toEqual(['warning check-format-type']);
  expect(codesOf(BAD, { 'check-format-type': 'off' })).toEqual([]);
});

it('spares only the entry that has the flag ignore-CODE', () => {
  const spared = BAD.replace('\nmsgid', ', ignore-check-format-type\nmsgctxt "x"\nmsgid');
  expect(codesOf(spared + BAD, {})).toEqual(['error check-format-type']);
});

describe('skipBrokenEntries', () => {
  it.each([
    ['a wrong placeholder', BAD, 'check-format-type'],
    ['a second definition', 'msgid "good"\nmsgstr "anders"\n', 'po-duplicate'],
    ['a separator of MO', 'msgid "a"\nmsgstr "b\\0"\n', 'mo-separator'],
    ['a stray quote', '#, fuzzy\nmsgid "a"\nmsgstr "b "c""\n', 'po-unescaped-quote'],
    ['a broken last line', 'msgid "a"\nmsgstr "b "\nc"\n', 'po-syntax'],
  ])('leaves out %s', (_, entry, code) => {
    const catalog = parsePo(HEADER + GOOD + entry, { tolerant: true });
    expect(skipBrokenEntries(catalog)).toMatchObject([
      { code: 'entry-skipped', severity: 'warning', message: expect.stringContaining(code) },
    ]);
    expect(catalog.items.slice(1)).toMatchObject([{ msgid: 'good', msgstr: ['goed'] }]);
    expect(catalog.diagnostics).toEqual([]);
  });

  it.each([
    ['a conflict', `${HEADER}<<<<<<< ours\n${GOOD}=======\n>>>>>>> theirs\n`],
    ['a header that is cut short', `msgid ""\nmsgstr "a: b\\n"\nPlural-Forms: x"\n\n${GOOD}`],
  ])('does not hide %s', (_, text) => {
    const catalog = parsePo(text, { tolerant: true });
    expect(skipBrokenEntries(catalog)).toEqual([]);
    expect(catalog.diagnostics[0].severity).toBe('error');
  });

  it('only warns of an error in the header', () => {
    const catalog = parsePo(GOOD);
    expect(skipBrokenEntries(catalog)).toMatchObject([
      { code: 'check-header-missing', severity: 'warning' },
    ]);
    expect(catalog.has('good')).toBe(true);
  });

  it('keeps an entry whose error is turned off', () => {
    const catalog = parsePo(HEADER + BAD);
    skipBrokenEntries(catalog, { severities: { 'check-format-type': 'off' } });
    expect(catalog.has('%s')).toBe(true);
  });
});

it('escapes what would end a GitHub annotation', () => {
  const found = { code: 'c', severity: 'error', message: '%s\n::x', file: 'a,b:c.po', line: 3 };
  expect(renderGithubAnnotation(found)).toBe(
    '::error file=a%2Cb%3Ac.po,line=3,title=c::%25s\\n::x',
  );
});
