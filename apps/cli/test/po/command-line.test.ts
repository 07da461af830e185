import { readFileSync } from 'node:fs';
import { flagSpellings } from '@lexipo/command-kit';
import { expect, test } from 'vitest';
import { FLAGS, MODE_FLAGS } from '../../src/po/flags.js';
import { MODES } from '../../src/po/modes/index.js';
import { entry, FRENCH, header, ok, po, useScratchDirectory, write } from './support.js';

useScratchDirectory();

test('the flags are a promise: a spelling may be added, and never removed', () => {
  expect(flagSpellings(FLAGS)).toMatchInlineSnapshot(`
    [
      "--compile",
      "--as-json",
      "--as-po --from-json",
      "--as FORMAT",
      "--dump",
      "--pp --pre-process",
      "--format",
      "--pseudo LOCALE",
      "--init",
      "--add",
      "--add-include",
      "--update",
      "--sync",
      "--check",
      "--stats",
      "--merge",
      "--diff",
      "--cat",
      "--filter",
      "--apply FILE",
      "--conflicts HOW",
      "--exit-code",
      "--reporter NAME",
      "--use-first",
      "--replace-reviewed",
      "--translated --no-translated --notranslated",
      "--untranslated",
      "--fuzzy --no-fuzzy --nofuzzy --only-fuzzy --no-only-fuzzy --noonly-fuzzy",
      "--obsolete --no-obsolete --noobsolete --only-obsolete --no-only-obsolete --noonly-obsolete",
      "--open",
      "--invert-match",
      "--ignore-case",
      "--set-fuzzy",
      "--clear-fuzzy",
      "--clear-previous",
      "--location --no-location --nolocation",
      "--fail-on-warning",
      "--min-translated PERCENT",
      "--ignore CODE",
      "-o --output FILE",
      "--output-dir DIR",
      "--overwrite --no-overwrite --nooverwrite",
      "--pot FILE",
      "--input-charset NAME",
      "--json",
      "--msgid TEXT",
      "--msgstr TEXT",
      "--msgctxt TEXT",
      "--msgid-plural TEXT",
      "--file FILE",
      "--before MSGID",
      "--after MSGID",
      "--domain NAME",
      "--lang --language LOCALE",
      "--charset NAME",
      "--encoding NAME",
      "--project NAME",
      "--version [X]",
      "--bugs-to ADDRESS",
      "--translator NAME",
      "--team --language-team NAME",
      "--created-on --create-on DATE",
      "--revised-on DATE",
      "--tz --time-zone --timezone ZONE",
      "--header TEXT",
      "--settings FILE",
      "--width N",
      "--wrap --no-wrap --nowrap",
      "--sort-output",
      "--use-fuzzy",
      "--gnu-version X",
      "--convert --no-convert --noconvert",
      "--redundancy --no-redundancy --noredundancy",
      "--skip-broken",
      "--compendium FILE",
      "--fuzzy-matching --no-fuzzy-matching --nofuzzy-matching",
      "--include --no-include --noinclude",
      "-i -I --include-dir DIR",
      "--max-recurse N",
      "--root DIR",
      "--references",
      "--sensitive",
      "--strict",
      "-h -? --help",
      "--man",
      "-v --show-version",
      "-q --quiet",
      "--verbose --no-verbose --noverbose [N]",
      "--debug --no-debug --nodebug [N]",
      "--po-debug N",
    ]
  `);
});

test.each(['-v', '--version', '--version --verbose'])('%s prints the version', (line) => {
  expect(ok(line)).toMatch(/^po \(lexipo\) \d+\.\d+\.\d+\S*\n$/);
});

test('the help has three spellings, and the manual says more', () => {
  const help = ok('--help');
  expect(help).toContain('--output-dir DIR');
  expect([ok('-h'), ok('-?')]).toEqual([help, help]);
  expect(ok('--man')).toContain('SOURCE_DATE_EPOCH');
});

test("the help's examples work", () => {
  write({ 'shop.pot': header('') + entry('Open'), 'fr.po': FRENCH });
  const commands = ok('--help')
    .split('Examples:')[1]
    .match(/(?<=(?:^ {2}|&& )po )[^&\n]+/gm);
  expect(commands).toHaveLength(8);
  for (const command of commands) expect(po(command).status, command).toBe(0);
});

test.each([
  ['', 'give a mode'],
  ['a.po', 'give a mode'],
  ['--lang nl --msgid x a.po', 'give a mode'],
  ['--dump --compile a.po', '--dump and --compile are both modes'],
  ['--compiel a.po', 'did you mean --compile?'],
  ['--dump', 'name a file'],
  ['--dump a.po b.po', 'several inputs need --output-dir'],
  ['--compile -o x.mo a.po b.po', 'several inputs need --output-dir'],
  ['--compile -o x.mo --output-dir d a.po', 'either --output or --output-dir'],
  ['--pp --max-recurse deep a.po', 'needs a whole number'],
  ['--add a.po', 'needs a --msgid'],
  ['--add --msgid x --before a --after b a.po', 'either --before or --after'],
  ['--add-include a.po', 'needs --file'],
  ['--sync a.po', 'one source and a target'],
  ['--update a.po', 'needs --pot'],
  ['--init a.po b.po', 'writes one file'],
])('"%s" is a wrong command line', (line, message) => {
  expect(po(line)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a flag of another mode is pointed out, and does no harm', () => {
  write({ 'fr.po': FRENCH });
  expect(po('--dump --msgid x fr.po')).toMatchObject({
    status: 0,
    stdout: FRENCH,
    codes: ['flag-unused'],
  });
  expect(ok('--dump --quiet --msgid x fr.po')).toBe(FRENCH);
});

test('--verbose and the debug flags talk on standard error', () => {
  write({ 'fr.po': FRENCH });
  expect(po('--compile --verbose fr.po').stderr).toBe('po: wrote fr.mo\n');
  expect(po('--compile --verbose fr.po').stderr).toBe('po: fr.mo is up to date\n');
  for (const flag of ['--debug', '--po-debug 3']) {
    expect(po(`--dump ${flag} fr.po`)).toMatchObject({
      stdout: FRENCH,
      stderr: expect.stringContaining('2 messages in UTF-8'),
    });
  }
  ok('--compile --debug --nodebug --verbose --noverbose --po-debug 0 fr.po');
});

test('standard input can be any one file', () => {
  expect(ok('--init --settings - -', { stdin: '{"team": "Gardeners"}' })).toContain('Gardeners');
  expect(ok('--init --pot -', { stdin: 'msgid "Sow"\nmsgstr ""\n' })).toContain('msgid "Sow"');
  for (const line of ['--update --pot - -', '--init --pot - --settings -']) {
    expect(po(line)).toMatchObject({ status: 2, stdout: '', codes: ['usage'] });
  }
});

test('each flag in a group of modes has its mode', () => {
  expect(Object.keys(MODES).sort()).toEqual([...MODE_FLAGS].sort());
});

test('the manual names every flag', () => {
  const manual = readFileSync(new URL('../../../../docs/reference/po.md', import.meta.url), 'utf8');
  const isNamed = (name) => new RegExp(`--(?:no-?)?${name}(?![\\w-])`).test(manual);
  expect(Object.keys(FLAGS).filter((name) => !isNamed(name))).toEqual([]);
});
