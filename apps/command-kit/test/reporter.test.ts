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

test('shows the first 20 errors in each reading of a catalog, and all if verbose', () => {
  const linesOf = (mode, files, code = 'po-syntax') => {
    const io = memoryIo();
    const reporter = Object.assign(new Reporter('demo', io), { mode });
    for (const file of files) {
      for (let line = 1; line <= 50; line++) {
        reporter.report({ code, severity: 'error', message: 'E', file, line });
      }
    }
    expect(reporter.errorCount).toBe(50 * files.length);
    return io.stderr.trimEnd().split('\n');
  };
  expect(linesOf('NORMAL', ['a.po']).slice(19)).toEqual([
    'a.po:20: error: E [po-syntax]',
    'demo: a.po has more errors from line 21 on; po --check --verbose shows them all',
  ]);
  expect(linesOf('NORMAL', ['a.po', 'b.po', 'b.po'])).toHaveLength(63);
  expect(linesOf('VERBOSE', ['a.po'])).toHaveLength(50);
  expect(linesOf('NORMAL', ['a.po'], 'check-format-type')).toHaveLength(50);
});
