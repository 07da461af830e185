import { describe, expect, test } from 'vitest';
import {
  APP,
  catalogAt,
  config,
  enter,
  entry,
  po,
  read,
  snapshot,
  write,
} from '../../../packages/project/test/sample.js';
import { lexipo as runLexipo } from './support.js';

const lexipo = (...args) => runLexipo(args);

const OLD = 'Recieve {name}';
const NEW = 'Receive {name}';
const source = (call) => ({ 'src/a.js': `${call};\n__('Quit');\n` });
const QUIT = entry('Quit', 'Stop', 'src/a.js:2');
const SPLIT = 'Ontvang "\n"{name}';

async function start(
  call = `__x('${OLD}')`,
  dutch = `# note\n#, perl-brace-format\n${entry(OLD, SPLIT)}`,
  shared = {},
) {
  enter({
    ...config(APP, shared),
    ...source(call),
    'po/nl.po': po('nl', dutch, QUIT),
    'po/de.po': po('de', QUIT),
  });
  await lexipo('extract');
}

const messagesIn = (path) => read(path).slice(read(path).indexOf('\n\n'));
const FILES = ['po/app.pot', 'po/nl.po', 'po/de.po'];

describe.each([
  ['before extract', [], {}],
  ['after extract', ['extract'], {}],
  ['after an extract that suggests nothing', ['extract'], { suggest: false }],
])('%s', (_, before, shared) => {
  test('only the msgid changes, and the next extract changes nothing', async () => {
    await start(undefined, undefined, shared);
    const expected = FILES.map((path) => messagesIn(path).replace(OLD, NEW));
    write(source(`__x('${NEW}')`));
    for (const command of before) await lexipo(command);
    expect(await lexipo('reword', OLD, NEW)).toMatchObject({ status: 0, stderr: '' });
    expect(FILES.map(messagesIn)).toEqual(expected);
    await lexipo('extract');
    expect(FILES.map(messagesIn)).toEqual(expected);
  });

  test.each(['One adress', 'One address'])('"%s" takes a context and a plural', async (msgid) => {
    const forms = 'msgid_plural "%d adresses"\nmsgstr[0] "Een"\nmsgstr[1] "%d"\n';
    const call = (one, many) => `npgettext('mail', '${one}', '${many}', 1)`;
    await start(call('One adress', '%d adresses'), `msgctxt "mail"\nmsgid "One adress"\n${forms}`);
    write(source(call(msgid, '%d addresses')));
    for (const command of before) await lexipo(command);
    const flags = ['--context', 'mail', '--plural', '%d addresses'];
    expect((await lexipo('reword', 'One adress', msgid, ...flags)).stderr).toBe('');
    await lexipo('extract');
    expect(catalogAt('po/nl.po').entries).toMatchObject([
      { msgid, msgidPlural: '%d addresses', msgstr: ['Een', '%d'], fuzzy: false },
      { msgid: 'Quit' },
    ]);
  });
});

test('after a prune, the suggestion goes back into service', async () => {
  await start();
  write(source(`__x('${NEW}')`));
  for (const line of [['extract'], ['prune'], ['reword', OLD, NEW]]) await lexipo(...line);
  expect(catalogAt('po/nl.po').get(NEW)).toMatchObject({ fuzzy: false, previous: undefined });
});

test('a fuzzy translation stays fuzzy, and an old wording that is still used stays', async () => {
  await start(undefined, `#, fuzzy\n${entry(OLD, 'Misschien {name}')}`, { suggest: false });
  write(source(`__x('${OLD}'); __x('${NEW}')`));
  await lexipo('extract');
  await lexipo('reword', OLD, NEW);
  for (const msgid of [OLD, NEW]) {
    expect(catalogAt('po/nl.po').get(msgid)).toMatchObject({
      msgstr: ['Misschien {name}'],
      fuzzy: true,
    });
  }
});

test.each([
  ['reword-placeholders', [OLD, 'Receive {user}']],
  ['reword-placeholders', [OLD, 'Receive']],
  ['reword-placeholders', [OLD, 'Receive {name} %d']],
  ['reword-placeholders', [OLD, 'Receive <b>{name}</b>']],
  ['reword-placeholders', [OLD, `${NEW}\n`]],
  ['reword-placeholders', ['Quit', 'Quit %s']],
  ['reword-refused', [OLD, NEW, '--plural', 'Many {name}']],
  ['reword-translated', ['Quit', 'Leave'], { 'po/pl.po': po('pl', entry('Leave', 'Wyjdź')) }],
  [
    'reword-translated',
    ['Quit', 'Leave'],
    { 'po/pl.po': po('pl', QUIT, `#, fuzzy\n#| msgid "Quit"\n${entry('Leave', 'edited')}`) },
  ],
  ['reword-refused', ['Quit', 'Leave'], { 'po/pl.po': po('pl', QUIT, entry('a', '{id:Quit}')) }],
  [
    'reword-refused',
    ['Quit', 'Leave'],
    { 'po/pl.po': po('pl', '$include "../common.po"\n'), 'common.po': po('pl', QUIT) },
  ],
  ['reword-unknown-message', ['Quitt', 'Leave']],
  ['reword-unknown-message', ['Quit', 'Leave', '--context', 'menu']],
  ['po-syntax', ['Quit', 'Leave'], { 'po/pl.po': po('pl', 'broken\n') }],
])('%s for %j changes no file', async (code, args, files = {}) => {
  await start();
  write(files);
  const before = snapshot();
  const { status, stderr } = await lexipo('reword', ...args);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`[${code}]`)]);
  expect(snapshot()).toEqual(before);
});

test('--dry-run lists the files, and changes none', async () => {
  await start();
  const before = snapshot();
  expect((await lexipo('reword', '--dry-run', OLD, NEW)).stdout).toContain('po/nl.po: would be');
  expect(snapshot()).toEqual(before);
});
