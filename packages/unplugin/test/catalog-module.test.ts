import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { catalogModule } from '../src/catalog-module.js';
import { entry, HEADER, project } from './project.js';

function compile(files, options = {}) {
  const module = catalogModule(join(project(files), 'nl.po'), options);
  const { elements } = JSON.parse(module.code.slice('export default '.length, -2));
  return { ...module, texts: elements.map(({ msgstr }) => msgstr) };
}

it('maps the module to its PO file', () => {
  const { code, map } = compile({});
  expect(map).toMatchObject({ version: 3, sourcesContent: [code] });
  expect(new SourceMap(map).findEntry(0, 20).originalSource).toMatch(/nl\.po$/);
});

it('warns of a misspelt option, and does not fail for it', () => {
  expect(compile({}, { skipbroken: true, failOnWarning: true })).toMatchObject({
    warnings: [expect.stringMatching(/"skipbroken".*config-unknown-key/)],
    failure: undefined,
  });
});

describe('skipBroken', () => {
  const around = (text) => `${HEADER}${entry('a', 'A')}${text}${entry('z', 'Z')}`;
  const skipBroken = true;
  const PLACEHOLDER = `#, c-format\n${entry('%d left', '%s over')}`;

  it.each([
    ['a wrong placeholder', PLACEHOLDER],
    ['a stray quote', entry('b', 'say "B" now')],
    ['an open string', 'msgid "b"\nmsgstr "B\n\n'],
    ['a second definition', entry('a', 'other')],
    ['a missing plural form', 'msgid "b"\nmsgid_plural "bs"\nmsgstr[0] "B"\n\n'],
  ])('leaves out %s, in the file or in an include', (_, text) => {
    for (const [files, place] of [
      [{ 'nl.po': around(text) }, /nl\.po:\d+/],
      [
        { 'nl.po': around('$include "more.po"\n\n'), 'more.po': entry('c', '') + text },
        /more\.po:\d+/,
      ],
    ]) {
      expect(compile(files, { skipBroken })).toMatchObject({
        texts: ['A', 'Z'],
        warnings: [expect.stringMatching(place)],
        failure: undefined,
      });
    }
  });

  it('checks a fuzzy entry that is bundled', () => {
    const files = { 'nl.po': around(`#, fuzzy\n${PLACEHOLDER}`) };
    expect(compile(files, { skipBroken, useFuzzy: true }).texts).toEqual(['A', 'Z']);
    expect(compile(files, { skipBroken }).warnings).toEqual([]);
  });

  it('checks a translation with its references filled in', () => {
    const text = `${entry('n', '%d')}#, c-format\n${entry('%d left', '{id:n} over')}`;
    expect(compile({ 'nl.po': around(text) }, { skipBroken }).texts).toContain('%d over');
  });

  it.each([
    [
      'a conflict',
      `<<<<<<< ours\n${entry('b', 'B')}=======\n${entry('b', 'C')}>>>>>>> theirs\n`,
      {},
    ],
    ['a missing include', '$include "none.po"\n\n', {}],
    ['a skipped entry under failOnWarning', PLACEHOLDER, { failOnWarning: true }],
  ])('still fails for %s', (_, text, options) => {
    const { failure } = compile({ 'nl.po': around(text) }, { skipBroken, ...options });
    expect(failure).toMatch(/nl\.po:\d+.*error/);
  });

  it('is not the default', () => {
    expect(compile({ 'nl.po': around(PLACEHOLDER) }).texts).toEqual(['A', '%s over', 'Z']);
  });
});
