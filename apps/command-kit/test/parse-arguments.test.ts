import { describe, expect, test } from 'vitest';
import { flagSpellings, parseArguments, renderHelp } from '../src/index.js';

const group = 'Flags';
const FLAGS = {
  output: { group, help: 'Write here.', value: 'FILE', short: ['o'], aliases: ['out-file'] },
  wrap: { group, help: 'Wrap lines.', negatable: true },
  from: { group, help: 'Read these.', value: 'DIR', repeatable: true, short: ['I'] },
  verbose: { group: 'Talk', help: 'Say more.', repeatable: true, short: ['v'] },
  version: { group: 'Talk', help: 'Show or set.', value: 'X', optional: 'next' },
  keyword: { group, help: 'Add one.', value: 'K', optional: 'attached', short: ['k'] },
  width: { group, help: 'Columns.', value: 'N', integer: true },
  nLF: { group, help: 'Use LF.', short: ['nl'] },
} as const;

const parse = (line, options?) => parseArguments(FLAGS, line.split(' '), options);

describe('parseArguments', () => {
  test.each([
    ['--output a', { output: 'a' }],
    ['--output=a=b', { output: 'a=b' }],
    ['--output=', { output: '' }],
    ['--output --wrap', { output: '--wrap' }],
    ['--out_file a -o b', { output: 'b' }],
    ['-output a', { output: 'a' }],
    ['-oa', { output: 'a' }],
    ['-vvo a', { verbose: 2, output: 'a' }],
    ['--wrap', { wrap: true }],
    ['--wrap --nowrap', { wrap: false }],
    ['--no-wrap', { wrap: false }],
    ['--from a -I b', { from: ['a', 'b'] }],
    ['--version', { version: true }],
    ['--version --wrap', { version: true, wrap: true }],
    ['--version 0.2', { version: '0.2' }],
    ['-kt', { keyword: 't' }],
    ['--width 40', { width: 40 }],
    ['-nl', { nLF: true }],
  ])('%s', (line, flags) => {
    expect(parse(line)).toMatchObject({ operands: [] });
    expect(parse(line).flags).toEqual(flags);
  });

  test('operands may stand anywhere, and all after -- are operands', () => {
    expect(parse('a --keyword - --wrap -- --output')).toEqual({
      flags: { keyword: true, wrap: true },
      operands: ['a', '-', '--output'],
      order: ['keyword', 'wrap'],
    });
  });

  test.each([
    ['--ouptut a', 'unknown flag "--ouptut"; did you mean --output?'],
    ['--Wrap', 'did you mean --wrap?'],
    ['--verb', 'did you mean --verbose?'],
    ['-z', 'unknown flag "-z"; --help lists the flags'],
    ['--constructor', 'unknown flag'],
    ['--output', '--output needs a value'],
    ['--wrap=1', '--wrap takes no value'],
    ['--width -3', '--width needs a whole number, not "-3"'],
  ])('refuses %s', (line, message) => {
    expect(() => parse(line)).toThrow(message);
  });

  test('the loose style takes any case and either prefix, and a slash only on Windows', () => {
    expect(parse('-WRAP --NL --O a /v', { loose: true })).toMatchObject({
      flags: { wrap: true, nLF: true, output: 'a' },
      operands: ['/v'],
    });
    expect(parse('/Wrap /tmp/a.po', { loose: true, platform: 'win32' })).toMatchObject({
      flags: { wrap: true },
      operands: ['/tmp/a.po'],
    });
    expect(() => parse('-vv', { loose: true })).toThrow('unknown flag');
  });
});

test('flagSpellings lists all that a flag answers to', () => {
  expect(flagSpellings({ output: FLAGS.output, wrap: FLAGS.wrap })).toEqual([
    '-o --output --out-file FILE',
    '--wrap --no-wrap --nowrap',
  ]);
});

test('renderHelp groups the flags and ends with the examples', () => {
  const { output, verbose, wrap } = FLAGS;
  const help = renderHelp({
    name: 'demo',
    summary: 'show things',
    usage: ['[flags] FILE'],
    flags: { output, verbose, wrap },
    examples: [{ description: 'Show one', command: 'demo a' }],
  });
  expect(help).toBe(`demo: show things

Usage:
  demo [flags] FILE

Flags:
  -o, --output, --out-file FILE
                            Write here.
  --[no-]wrap               Wrap lines.

Talk:
  -v, --verbose             Say more.

Examples:
  # Show one
  demo a
`);
});
