import { encodePo, parsePo } from '@lexipo/core';
import { renderDiagnostic } from '@lexipo/utils';
import { describe, expect, it } from 'vitest';
import { entry, errorOf, header, po, run } from './support.js';

const include = (path: string) => `$include "${path}"\n`;
const [A, B, C] = [entry('a', 'A'), entry('b', 'B'), entry('c', 'C')];

describe('flattening', () => {
  it.each(['$include "d/b.po"', '# $include "d/b.po"', '#.$include "d\\b.po"'])(
    'replaces %s by the file, without its header',
    (directive) => {
      const main = po(header(), A, `${directive}\n`, C);
      const { text, files } = run({ 'main.po': main, 'd/b.po': po(`# Title\n${header()}`, B) });
      expect(text).toBe(po(header(), A, B, C));
      expect(files).toEqual(['main.po', 'd/b.po']);
    },
  );

  it('expands references across files, in both directions', () => {
    const { messages } = run({
      'main.po': po(A, include('b.po'), entry('c', '{id:b}')),
      'b.po': entry('b', '{id:a}!'),
    });
    expect(messages).toEqual({ a: 'A', b: 'A!', c: 'A!' });
  });

  it('leaves directives alone without a loader', () => {
    const main = po(A, include('b.po'));
    expect(run({ 'main.po': main }, { load: undefined }).text).toBe(main);
  });

  it("gives included lines the source's line end", () => {
    const { text } = run({ 'main.po': po(A, include('b.po')), 'b.po': 'msgid "b"\r\nmsgstr "B"' });
    expect(text).toBe(po(A, B));
  });

  it('keeps the header first', () => {
    const { catalog } = run({ 'main.po': `# $include "b.po"\n${po(header(), A)}`, 'b.po': B });
    expect(catalog.items.map((item) => 'msgid' in item && item.msgid)).toEqual(['', 'b', 'a']);
  });

  it("never gives one entry another's flags", () => {
    const { text } = run({
      'main.po': `#, fuzzy\n# $include "b.po"\n${po(A, include('stray.po'), C)}`,
      'b.po': B,
      'stray.po': '#, fuzzy\n',
    });
    const flags = parsePo(text).entries.map(({ msgid, fuzzy }) => [msgid, fuzzy]);
    expect(Object.fromEntries(flags)).toEqual({ a: true, b: false, c: false });
  });

  it('gives an included entry no flag that ends the source', () => {
    const { text } = run({ 'main.po': `#, fuzzy\n${include('b.po')}`, 'b.po': B });
    expect(text).toBe(po(B, '#, fuzzy\n'));
  });

  it('moves to UTF-8 for included text that is written in escapes', () => {
    const { catalog } = run({
      'main.po': po(header('ISO-8859-1'), include('b.po')),
      'b.po': po(header(), entry('euro', '\\342\\202\\254')),
    });
    expect([catalog.charset, catalog.get('euro')!.msgstr]).toEqual(['UTF-8', ['€']]);
  });

  it('decodes each file in its own charset, and moves to UTF-8 if it must', () => {
    const { catalog } = run({
      'main.po': Buffer.from(po(header('ISO-8859-1'), entry('a', 'é'), include('b.po')), 'latin1'),
      'b.po': Buffer.from(po(header('KOI8-R'), entry('b', '\xc4\xc1')), 'latin1'),
    });
    const written = parsePo(encodePo(catalog));
    expect([written.charset, ...written.toMap().values()]).toEqual(['UTF-8', 'é', 'да']);
  });
});

describe('repeats', () => {
  it('lets the first definition win, and names both places', () => {
    const { messages, diagnostics } = run({
      'main.po': po(include('b.po'), entry('b', 'late')),
      'b.po': po(A, B),
    });
    expect(messages).toEqual({ a: 'A', b: 'B' });
    expect(diagnostics).toMatchObject([
      { code: 'include-duplicate', file: 'main.po', line: 3, notes: [{ file: 'b.po', line: 4 }] },
    ]);
  });

  it('drops an obsolete entry that an included one replaces', () => {
    const main = po('#~ msgid "b"\n#~ msgstr "old"\n', include('b.po'));
    expect(run({ 'main.po': main, 'b.po': B })).toMatchObject({ text: B, codes: [] });
  });

  it('includes a file that two routes reach once, silently', () => {
    const result = run({
      'main.po': include('l.po') + include('r.po') + include('c.po'),
      'l.po': include('c.po'),
      'r.po': include('c.po'),
      'c.po': C,
    });
    expect(result).toMatchObject({ text: C, codes: [] });
  });

  it('asks for the content of a file once, however many routes reach it', () => {
    const reads: string[] = [];
    const load = (filename: string) => ({
      filename,
      get content() {
        reads.push(filename);
        return filename === 'c.po' ? C : include('c.po');
      },
    });
    run({ 'main.po': include('l.po') + include('r.po') }, { load });
    expect(reads).toEqual(['l.po', 'c.po', 'r.po']);
  });
});

describe('includes that cannot be followed', () => {
  const cases = [
    ['include-not-found', include('gone.po')],
    ['include-cycle', include('main.po')],
    ['include-repeated', include('c.po') + include('c.po')],
    ['include-too-deep', include('deeper.po')],
  ];
  const filesWith = (directives: string) => ({
    'main.po': po(A, include('b.po')),
    'b.po': po(B, directives),
    'deeper.po': include('c.po'),
    'c.po': C,
  });

  it.each(cases)('%s throws, with the chain that led there', (code, directives) => {
    const [found] = errorOf(() => run(filesWith(directives), { maxDepth: 2 })).diagnostics;
    expect(found).toMatchObject({ code, severity: 'error' });
    expect(found!.notes!.at(-1)).toEqual({
      message: 'included from here',
      file: 'main.po',
      line: 4,
    });
  });

  it.each(cases)('%s only warns when not strict', (code, directives) => {
    const { messages, diagnostics } = run(filesWith(directives), { maxDepth: 2, strict: false });
    expect(diagnostics).toMatchObject([{ code, severity: 'warning' }]);
    expect(messages).toMatchObject({ a: 'A', b: 'B' });
  });

  it('keeps the directive of a missing file, as a comment', () => {
    const { text } = run({ 'main.po': po(A, include('gone.po')) }, { strict: false });
    expect(text).toBe(po(A, '# $include "gone.po"\n'));
  });

  const nested = (depth: number, maxDepth?: number) => {
    const load = (filename: string) => ({
      filename,
      content: Number(filename) === depth ? A : include(`${Number(filename) + 1}`),
    });
    return run({ 'main.po': include('1') }, { load, maxDepth });
  };

  it('nests 32 deep by default, and as deep as it is told', () => {
    expect(nested(32).text).toBe(A);
    expect(errorOf(() => nested(33)).code).toBe('include-too-deep');
    expect(nested(9000, Infinity).text).toBe(A);
  });

  it('follows at most 10,000 directives', () => {
    expect(errorOf(() => nested(10_001, Infinity)).code).toBe('include-too-many');
  });
});

describe('faults in included files', () => {
  const files = { 'main.po': po(A, include('b.po')), 'b.po': po(B, '; stray\n') };

  it("names the file's own line", () => {
    expect(errorOf(() => run(files)).diagnostics).toMatchObject([
      { code: 'po-syntax', file: 'b.po', line: 4, notes: [{ file: 'main.po', line: 4 }] },
    ]);
  });

  it('keeps a stray line when tolerant', () => {
    const result = run(files, { tolerant: true });
    expect(result).toMatchObject({ text: po(A, B, '; stray\n'), codes: ['po-syntax'] });
  });

  it('shows the chain for a reference too', () => {
    const { diagnostics } = run({ ...files, 'b.po': entry('b', '{id:nothing}') });
    expect(diagnostics).toMatchObject([{ file: 'b.po', line: 2, notes: [{ file: 'main.po' }] }]);
  });

  it.each([
    '# hunter2\nPASSWORD=hunter2\n',
    '{"password": "hunter2"}',
    '<html>hunter2</html>',
    Buffer.from('\0\x01\xffhunter2', 'latin1'),
  ])('neither copies nor quotes a file that is not PO', (content) => {
    const { text, codes, diagnostics } = run({ ...files, 'b.po': content }, { tolerant: true });
    expect([text, codes]).toEqual([A, ['include-not-po']]);
    expect(renderDiagnostic(diagnostics[0]!)).not.toContain('hunter2');
  });
});
