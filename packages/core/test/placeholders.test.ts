import { describe, expect, it } from 'vitest';
import {
  parsePlaceholders,
  parsePositionalPlaceholders,
  parseTags,
  removeContextTags,
} from '../src/index.js';

describe('named placeholders', () => {
  it('reads a key and its modifiers in order', () => {
    expect(parsePlaceholders('a { order.sum CURRENCY(EUR) %8s//"<none>"}')).toMatchObject([
      'a ',
      {
        key: 'order.sum',
        modifiers: [
          { kind: 'named', name: 'CURRENCY', argument: 'EUR' },
          { kind: 'printf', source: '%8s' },
          { kind: 'default', text: '<none>' },
        ],
      },
    ]);
  });

  it.each(['count个', 'नाम', '0'])('takes all of %s as the key', (key) => {
    expect(parsePlaceholders(`{${key}}`)).toMatchObject([{ key, modifiers: [] }]);
  });

  it.each(['{}', '{color: red}', '{a,b}', '{a=1}', '{a-b}', '{open'])('leaves %s alone', (text) => {
    expect(parsePlaceholders(text)).toEqual([text]);
  });

  it('takes context tags out, but not markup in a default', () => {
    const tags = new Set<string>();
    expect(removeContextTags('{<style}{name<gender//"<b>"}', tags)).toBe('{name//"<b>"}');
    expect([...tags]).toEqual(['style', 'gender']);
  });
});

it('numbers positional placeholders and their stars', () => {
  expect(parsePositionalPlaceholders('%*d%%%1$8{BYTES}s%s')).toMatchObject([
    { index: 1, starIndexes: [0], directive: '%*d' },
    '%',
    { index: 0, directive: '%8s', modifiers: [{ name: 'BYTES' }] },
    { index: 2 },
  ]);
});

describe('tags', () => {
  const parse = (text: string) => parseTags(parsePlaceholders(text));

  it('nests text and placeholders', () => {
    expect(parse('1 < 2 <a><0>{n//"<b>"}</0><br /></a>').parts).toMatchObject([
      '1 < 2 ',
      {
        name: 'a',
        children: [
          { name: '0', children: [{ key: 'n' }] },
          { name: 'br', children: [] },
        ],
      },
    ]);
  });

  it.each([
    ['<a>x', '<a> is not closed'],
    ['x</a>', '</a> closes nothing'],
    ['<a><b></a></b>', '<b> is closed by </a>'],
    ['<a>'.repeat(101), 'tags nest over 100 deep'],
  ])('names the fault of broken tags (%#)', (text, fault) => {
    expect(parse(text)).toEqual({ fault });
  });
});
