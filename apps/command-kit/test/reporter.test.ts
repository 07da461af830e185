import { fail } from '@lexipo/utils';
import { expect, test } from 'vitest';
import { memoryIo, Reporter } from '../src/index.js';

function sayEverything(settings, options?) {
  const io = memoryIo(options);
  const reporter = Object.assign(new Reporter('demo', io), settings);
  reporter.report({ code: 'e', severity: 'error', message: 'E', file: 'a.po', line: 2 });
  reporter.report({ code: 'w', severity: 'warning', message: 'W' });
  reporter.notice('N');
  reporter.info('I');
  reporter.trace('T');
  return { reporter, stderr: io.stderr };
}

test.each([
  [{}, 'EWN'],
  [{ mode: 'VERBOSE' }, 'EWNI'],
  [{ mode: 3 }, 'EWNIT'],
  [{ quiet: 'warnings' }, 'E'],
  [{ quiet: 'all' }, ''],
])('%j shows %s, and counts regardless', (settings, shown) => {
  const { reporter, stderr } = sayEverything(settings);
  expect(stderr.replace(/[^A-Z]/g, '')).toBe(shown);
  expect(reporter).toMatchObject({ errorCount: 1, warningCount: 1 });
});

test('a diagnostic without a place is given the name of the command', () => {
  expect(sayEverything({}).stderr).toBe('a.po:2: error: E [e]\ndemo: warning: W [w]\ndemo: N\n');
});

test.each([
  [{ terminals: ['stderr'] }, true],
  [{ terminals: ['stdout'] }, false],
  [{ terminals: ['stderr'], env: { NO_COLOR: '1' } }, false],
  [{ terminals: ['stderr'], env: { TERM: 'dumb' } }, false],
])('colour with %j: %s', (options, isColored) => {
  expect(sayEverything({}, options).stderr.includes('\x1b[')).toBe(isColored);
});

test("attempt reports a user's mistake, and lets a bug through", () => {
  const io = memoryIo();
  const reporter = new Reporter('demo', io);
  expect(reporter.attempt(() => fail('bad', 'no \x1b[2J'))).toBeUndefined();
  expect(io.stderr).toBe('demo: error: no \\x1b[2J [bad]\n');
  expect(() => reporter.attempt(() => JSON.parse('{'))).toThrow(SyntaxError);
});
