import { expect, onTestFinished, test, vi } from 'vitest';
import {
  APP,
  config,
  enter,
  entry,
  po,
  read,
  snapshot,
  write,
} from '../../../packages/project/test/sample.js';
import { lexipo } from './support.js';

const FILES = {
  ...config(),
  'src/a.js': "__('Open file');\n__('@all <b>');\n",
  'po/nl.po': po(
    'nl',
    entry('Open file', 'Open bestand', 'src/a.js:1'),
    entry('@all <b>', '', 'src/a.js:2'),
  ),
};

test('an empty folder gets to a compiled language', async () => {
  enter();
  expect((await lexipo('init')).stdout).toMatch(/\nNext: `lexipo extract`.*\n$/);
  write({ 'a.js': "__('Hello')" });
  for (const line of ['extract', 'add nl,pl', 'check', 'compile', 'status', 'prune']) {
    expect(await lexipo(line)).toMatchObject({ status: 0, stderr: '' });
  }
  expect(Object.keys(snapshot())).toContain('build/pl/LC_MESSAGES/messages.mo');
});

// Scripts depend on these spellings: one may be added, and none may go.
test.each([
  ['init', ''],
  ['add', '--domain'],
  ['extract', '--watch --domain --locale'],
  ['check', '--json --reporter --domain --locale'],
  ['compile', '--pseudo --skip-broken --watch --domain --locale'],
  ['status', '--missing --json --reporter --domain --locale'],
  ['prune', '--dry-run --domain --locale'],
])('%s has a help with its flags and an example', async (name, flags) => {
  const { status, stdout } = await lexipo(`${name} --help`);
  expect(status).toBe(0);
  for (const flag of `${flags} --quiet`.trim().split(' ')) expect(stdout).toContain(flag);
  expect(stdout.split(/Examples?:/)[1]).toContain(`lexipo ${name}`);
  expect((await lexipo('--help')).stdout).toContain(`\n  ${name} `);
});

test.each([
  ['', /Commands:/],
  ['extrct', /did you mean extract/],
  ['extract src', /takes only flags/],
  ['extract --domain ap', /did you mean "app"/],
  ['compile --locale fr', /no language "fr"/],
  ['status --reporter github', /markdown/],
  ['check --json --reporter github', /either/],
  ['add', /name the languages/],
  ['init --config other.json', /unknown flag/],
])('"%s" is a wrong command line', async (line, expected) => {
  enter(FILES);
  const before = snapshot();
  expect(await lexipo(line)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(expected),
  });
  expect(snapshot()).toEqual(before);
});

test('without a configuration it points to init', async () => {
  enter();
  expect(await lexipo('status')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('lexipo init'),
  });
});

test('extract ends with the table of status', async () => {
  enter(FILES);
  const table = `domain  language  progress                   messages  words  fuzzy
app     nl        ██████████░░░░░░░░░░  50%       1/2    2/3      0
`;
  expect((await lexipo('status')).stdout).toBe(table);
  expect((await lexipo('extract')).stdout).toBe(
    `app: 2 messages (2 new, 0 gone), 1 of 2 files updated\n${table}`,
  );
});

test('status lists what is open, as text, JSON and harmless Markdown', async () => {
  enter(FILES);
  expect((await lexipo('status --missing nl')).stdout).toContain(
    'po/nl.po:18: untranslated: "@all <b>" (src/a.js:2)\n',
  );
  expect(JSON.parse((await lexipo('status --json')).stdout)).toMatchObject([
    { locale: 'nl', percent: 50 },
  ]);
  const { stdout } = await lexipo('status --missing --reporter markdown');
  expect(stdout).toMatch(/^\| domain \|/);
  expect(stdout).not.toMatch(/@all|<b>/);
});

test('check reports as JSON and to GitHub, also a fault in the configuration', async () => {
  const root = enter(FILES);
  const json = await lexipo('check --json');
  expect(json).toMatchObject({ status: 1, stderr: '' });
  expect(JSON.parse(json.stdout)).toMatchObject({
    ok: false,
    errors: 1,
    diagnostics: [{ code: 'project-out-of-date' }],
  });
  write(config({ ...APP, order: 'sort' }));
  process.chdir('src');
  const github = await lexipo('check --reporter github', { env: { GITHUB_WORKSPACE: root } });
  expect(github).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=lexipo.config.json,line=9/),
  });
});

test('prune names what would go, and then removes it', async () => {
  enter({ ...FILES, 'po/nl.po': po('nl', '#~ msgid "Old"\n#~ msgstr "Oud"\n') });
  expect((await lexipo('prune --dry-run')).stdout).toBe(
    'po/nl.po: would remove 1 obsolete entry\n  "Old"\n',
  );
  expect((await lexipo('prune')).stdout).toBe('po/nl.po: removed 1 obsolete entry\n');
  expect(read('po/nl.po')).toBe(po('nl'));
});

test('long work shows progress on a terminal, and only there', async () => {
  enter(FILES);
  let now = Date.now();
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  expect((await lexipo('status', { terminals: ['stderr'] })).stderr).toBe(
    '\r\x1b[Kcounting 1 of 1\r\x1b[K',
  );
  expect((await lexipo('status')).stderr).toBe('');
});
