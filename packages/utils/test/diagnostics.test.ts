import { expect, onTestFinished, test, vi } from 'vitest';
import {
  checkInputSize,
  LineIndex,
  nearest,
  parseJson,
  renderDiagnostic,
  warnOnConsole,
} from '../src/index.js';

const error = { code: 'x', severity: 'error', message: 'bad' };

test('a diagnostic shows its line, a caret and its notes', () => {
  const index = new LineIndex('one\r\ntwo\r\tthree\n', 'f.po');
  const notes = [{ message: 'see', file: 'g.po', line: 1 }];
  expect(renderDiagnostic({ ...error, ...index.locate(11), notes })).toBe(
    'f.po:3:3: error: bad [x]\n   three\n    ^\ng.po:1: note: see',
  );
});

test('control characters are escaped, and colour is opt-in', () => {
  const hostile = { ...error, message: '\x1b[2J\n', file: '\u202e', sourceLine: '\x07\udce9' };
  expect(renderDiagnostic(hostile)).toBe('\\u202e: error: \\x1b[2J\\n [x]\n  \\x07\\xe9');
  expect(renderDiagnostic(error, { color: true })).toBe('\x1b[31merror\x1b[0m: bad [x]');
});

test('a long line is cut around the caret', () => {
  const sourceLine = `${'a'.repeat(5000)}!${'b'.repeat(5000)}`;
  const [, text, caret] = renderDiagnostic({ ...error, sourceLine, column: 5001 }).split('\n');
  expect(text.length).toBeLessThan(130);
  expect(text[caret.indexOf('^')]).toBe('!');
});

test.each([
  ['{\n"a": 1,\n}', '3:1', 'spare comma'],
  ['{"a": [1, {}\n', '2:1', 'cut off'],
  ['{\n<<<<<<< HEAD', '2:1', 'conflict marker'],
  ['{“a”: 1}', '1:2', 'curly quote'],
  ['{"a": "say "hi""}', '1:13', 'quote not escaped'],
  ['["a\nb"]', '1:4', 'not closed'],
  ['// hi\n{}', '1:1', 'comments'],
  ['{} {}', '1:4', 'more text'],
])('JSON %j fails at %s', (text, place, cause) => {
  expect(() => parseJson(text, { filename: 'f' })).toThrow(new RegExp(`^f:${place}: .*${cause}`));
});

test('nearest finds a typo, and nothing that is far off', () => {
  expect(nearest('ouptut', ['input', 'output', 'outputs'])).toBe('output');
  expect(nearest('zebra', ['input', 'output'])).toBeUndefined();
});

test('input has a size limit', () => {
  expect(() => checkInputSize(2 ** 28 + 1, 'f')).toThrow('larger than 256 MiB');
});

test('a warning on the console sets its place apart from its text', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  warnOnConsole({ ...error, file: 'f.po', line: 3 });
  expect(warn.mock.calls).toEqual([['lexipo: f.po:3: bad']]);
});
