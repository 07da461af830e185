import { parsePo } from '@lexipo/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countReferences, type PreprocessOptions, preprocess } from '../src/index.js';
import { entry, errorOf, plural, po, run } from './support.js';

const expand = (entries: string[], options?: PreprocessOptions) =>
  run({ 'main.po': po(...entries) }, options);

describe('finding the target', () => {
  it.each([
    ['a msgid', '{id:name}', 'plain'],
    ['a msgid and a context', '{id:name-menu}', 'in menu'],
    ['an empty context', '{id:name-}', 'in nothing'],
    ['hyphens on both sides', '{id:e-mail-top-bar}', 'post'],
    ['a whole msgid before a context', '{id:a-b}', 'whole'],
    ['a msgid with a placeholder', '{id:Hi {who}}!', 'Hoi {who}!'],
    ['a msgid that looks like a form', '{id:list[1]}', 'literal'],
    ['a name of Object.prototype', '{id:__proto__}', 'own'],
    ['a reference split over lines', '{i"\n"d:na"\n"me}', 'plain'],
    ['text with $ patterns', '{id:price}', "$& $1 $'"],
  ])('takes %s', (_, written, expected) => {
    const { messages, unresolved } = expand([
      entry('user', written),
      entry('name', 'in menu', 'menu'),
      entry('name', 'in nothing', ''),
      entry('name', 'plain'),
      entry('e-mail', 'post', 'top-bar'),
      entry('a', 'split', 'b'),
      entry('a-b', 'whole'),
      entry('Hi {who}', 'Hoi {who}'),
      plural('list', 'one', 'more'),
      entry('list[1]', 'literal'),
      entry('__proto__', 'own'),
      entry('price', "$& $1 $'"),
    ]);
    expect([messages.user, unresolved]).toEqual([expected, 0]);
  });

  it.each([
    ['Привет', 'пРИВЕТ'],
    ['Straße', 'STRASSE'],
    ['ΟΔΟΣ', 'οδος'],
    ['İstanbul', 'istanbul'],
    ['É', 'e\u0301'],
  ])('matches %s as %s, unless told to mind case', (msgid, name) => {
    const entries = [entry(msgid, 'x'), entry('user', `{id:${name}}`)];
    expect(expand(entries).messages.user).toBe('x');
    expect(expand(entries, { caseSensitive: true }).codes).toEqual(['reference-unknown']);
  });

  it('prefers the exact case, and then the first spelling', () => {
    const entries = [entry('Ok', '1'), entry('OK', '2'), entry('user', '{id:OK}{id:Ok}{id:ok}')];
    expect(expand(entries).messages.user).toBe('211');
  });

  it('ignores obsolete entries and the header', () => {
    const obsolete = '#~ msgid "old"\n#~ msgstr "{id:a}"\n';
    const source = [
      entry('', 'X: {id:a}\\n'),
      entry('a', 'A'),
      entry('b', '{id:old}{id:}'),
      obsolete,
    ];
    expect(expand(source)).toMatchObject({ text: po(...source), unresolved: 2 });
  });
});

describe('plurals', () => {
  const targets = [plural('file', 'plik', 'pliki', 'plików'), entry('brand', 'Shop')];

  it('takes the same form, form 0 for a plain msgstr, or the form that is asked for', () => {
    const { catalog, messages } = expand([
      ...targets,
      plural('new', '{id:file} {id:brand}', '{id:file} {id:brand}', '{id:file} {id:FILE[0]}'),
      entry('plain', '{id:file}, {id:file[2]}'),
    ]);
    expect(catalog.get('new')!.msgstr).toEqual(['plik Shop', 'pliki Shop', 'plików plik']);
    expect(messages.plain).toBe('plik, plików');
  });

  it('lets one form refer to another of its entry', () => {
    const { catalog } = expand([plural('cat', 'kat', '{id:cat[0]}ten')]);
    expect(catalog.get('cat')!.msgstr).toEqual(['kat', 'katten']);
  });

  it('reports a form that is not there', () => {
    const { codes } = expand([...targets, entry('a', '{id:file[3]} {id:brand[1]}')]);
    expect(codes).toEqual(['reference-empty', 'reference-empty']);
  });
});

describe('references that stay', () => {
  it('reports each with its place and the nearest msgid, and expands the rest', () => {
    const { messages, diagnostics } = expand([
      entry('brand', 'Shop'),
      entry('blank', ''),
      entry('Open', 'Openen', 'menu'),
      entry('user', '{id:brnad} {id:brand} {id:blank} {id:Open}'),
    ]);
    expect(messages.user).toBe('{id:brnad} Shop {id:blank} {id:Open}');
    expect(diagnostics).toMatchObject([
      { code: 'reference-unknown', line: 12, column: 9, message: expect.stringMatching(/"brand"/) },
      { code: 'reference-empty', line: 12, column: 31 },
      { code: 'reference-unknown', message: expect.stringContaining('"Open-menu"') },
    ]);
  });

  it('names the line on which a reference starts in a wrapped msgstr', () => {
    const lines = ['""', '"\\"{id:b}\\303\\251\\n"', '"\\{id:x} {id:x} {id:sp"', '"lit}" "{id:x}"'];
    const main = po(entry('b', 'longer text'), `msgid "a"\nmsgstr ${lines.join('\n')}`);
    expect(run({ 'main.po': main }).diagnostics).toMatchObject([
      { line: 7, column: 10, sourceLine: lines[2] },
      { line: 7, column: 1 },
      { line: 8, column: 9 },
    ]);
  });

  it('leaves a cycle and what points into it, but not what only stands beside it', () => {
    const { messages, codes } = expand([
      entry('in', '{id:a}'),
      entry('a', '{id:b} {id:leaf}'),
      entry('b', '{id:a}'),
      entry('self', '{id:self}'),
      entry('leaf', 'L'),
    ]);
    expect(messages).toMatchObject({ in: '{id:a}', a: '{id:b} L', b: '{id:a}', self: '{id:self}' });
    expect(codes).toEqual(Array(4).fill('reference-cycle'));
  });

  it('does not read inserted text again', () => {
    const { messages } = expand([entry('o', '{id'), entry('x', 'X'), entry('user', '{id:o}:x}')]);
    expect(messages.user).toBe('{id:x}');
  });

  it('agrees with a plain search for cycles on any graph', () => {
    const graphs = fc.array(fc.array(fc.nat(5), { maxLength: 3 }), { minLength: 6, maxLength: 6 });
    const check = (graph: number[][]) => {
      const isCyclic = (start: number) => {
        const reached = new Set(graph[start]);
        for (const node of reached) for (const next of graph[node]!) reached.add(next);
        return reached.has(start);
      };
      const textOf = (node: number, expands: boolean): string =>
        `<${graph[node]!.map((to) => (expands && !isCyclic(to) ? textOf(to, true) : `{id:${to}}`))}>`;
      const { messages } = expand(graph.map((_, node) => entry(`${node}`, textOf(node, false))));
      expect(Object.values(messages)).toEqual(graph.map((_, node) => textOf(node, true)));
    };
    fc.assert(fc.property(graphs, check), { seed: 4, numRuns: 300 });
  });
});

describe('escapes', () => {
  const entries = [entry('x', 'X'), entry('a', '\\{id:x} \\\\{id:x}'), entry('b', '{id:a} {id:x}')];

  it('stay as they are, and are no references', () => {
    const { text, unresolved } = expand(entries);
    expect([text.includes(entries[1]!), unresolved]).toEqual([true, 0]);
    expect(countReferences(parsePo(po(...entries)))).toBe(2);
  });

  it('lose their backslash on request, also in inserted text', () => {
    const { messages } = expand(entries, { unescape: true });
    expect(messages).toMatchObject({ a: '{id:x} {id:x}', b: '{id:x} {id:x} X' });
  });
});

it('rewrites only the msgstr that changes, on one line', () => {
  const around = (form: string) =>
    `#,fuzzy\r\nmsgid ""\r\n"a"\r\nmsgid_plural  "b"\r\nmsgstr[0] ${form}\r\nmsgstr[1] ""\r\n"same"\r\n` +
    '\r\n\r\nmsgid "q"\r\nmsgstr "\\"Q\\""';
  const { text } = run({ 'main.po': around('""\r\n"one\\n"\r\n"{id:q}"') });
  expect(text).toBe(around('"one\\n\\"Q\\""'));
});

describe('size', () => {
  const many = (count: number, make: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => make(index)).join('\n');

  it('expands a chain of 100,000', () => {
    const chain = many(100_000, (index) => entry(`m${index}`, `{id:M${index + 1}}`));
    const { catalog, unresolved } = preprocess(parsePo(po(chain, entry('m100000', 'end'))));
    expect([new Set(catalog.toMap().values()), unresolved]).toEqual([new Set(['end']), 0]);
  });

  it('gives hints for only the first of very many unknown names', () => {
    const typos = many(20_000, (index) => entry(`message ${index}`, `{id:mesage ${index}}`));
    const { diagnostics } = preprocess(parsePo(typos));
    const hinted = diagnostics.filter(({ message }) => message.includes('did you mean'));
    expect(diagnostics).toHaveLength(20_000);
    expect(hinted[0]).toBe(diagnostics[0]);
    expect(hinted.length).toBeLessThan(100);
  });

  it('refuses text that doubles at each step, and changes nothing', () => {
    const steps = many(60, (index) => entry(`m${index + 1}`, `{id:m${index}}{id:m${index}}`));
    const catalog = parsePo(po(entry('m0', 'x'), steps));
    const error = errorOf(() => preprocess(catalog));
    expect(error.diagnostics).toMatchObject([{ code: 'reference-too-large', line: 62 }]);
    expect(catalog.get('m1')!.msgstr).toEqual(['{id:m0}{id:m0}']);
  });

  it('refuses many large insertions', () => {
    const users = many(100, (index) => entry(`m${index}`, '{id:big}'));
    const error = errorOf(() => expand([entry('big', 'x'.repeat(900_000)), users]));
    expect(error.message).toContain('into the catalog');
  });

  it('passes over a long run of unclosed references', () => {
    expect(expand([entry('a', '{id:'.repeat(200_000))]).unresolved).toBe(0);
  });
});
