import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { entryUrl } from './entries.js';
import { entry, project } from './project.js';

const SHOW = "import nl from './nl.po'; console.log(nl.elements.at(-1).msgstr);";

function run(files, flags = ['--import', entryUrl('register').href]) {
  const cwd = project({ 'main.mjs': SHOW, ...files });
  return spawnSync(process.execPath, [...flags, 'main.mjs'], { cwd, encoding: 'utf8' });
}

it('imports a catalog with its includes', () => {
  expect(run({})).toMatchObject({ status: 0, stdout: 'Welkom bij Tulip\n', stderr: '' });
});

it('shows a warning, also when the program ends at once', () => {
  const files = { 'main.mjs': `${SHOW} process.exit();`, 'shared/brand.po': entry('x', 'y') };
  expect(run(files)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/reference-unknown/),
  });
});

it('fails the import of a broken catalog, with its place', () => {
  expect(run({ 'nl.po': 'msgid "a' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/nl\.po:1:\d+: error/),
  });
});

it('takes options, and reads the file anew for another query', () => {
  const main = `import { writeFileSync } from 'node:fs';
    import { registerCatalogs } from '${entryUrl('node')}';
    registerCatalogs({ useFuzzy: true });
    const show = async (path) => console.log((await import(path)).default.elements[0].msgstr);
    await show('./nl.po');
    writeFileSync('nl.po', ${JSON.stringify(entry('a', 'second'))});
    await show('./nl.po?again');`;
  const files = { 'main.mjs': main, 'nl.po': `#, fuzzy\n${entry('a', 'first')}` };
  expect(run(files, []).stdout).toBe('first\nsecond\n');
});
