import { rmSync } from 'node:fs';
import { findLanguage } from '@lexipo/extract/internal';
import { expect, test } from 'vitest';
import { checkProject, extractProject, loadProject } from '../src/index.js';
import { PRESETS } from '../src/presets.js';
import { APP, config, enter, msgidsIn, po, read, reported, write } from './sample.js';

const SOURCES = {
  'src/a.js': "__('Script')",
  'src/a.php': "<?php _('Server'); esc_html__('Escaped', 'app');",
  'src/b.php': "<?php _('More');",
  'src/a.py': "_('Snake')",
};
const extract = () => reported((options) => extractProject(loadProject(), options));

test.each([
  [{}, ['Script'], ['extract-unscanned src/a.php']],
  [{ scanners: ['php'] }, ['Server', 'More'], []],
  [{ preset: 'wordpress' }, ['Script', 'Server', 'Escaped', 'More'], []],
  [{ preset: 'wordpress', scanners: ['python'] }, ['Snake'], []],
  [{ preset: 'wordpress', defaultKeywords: false, keywords: ['_'] }, ['Server', 'More'], []],
  [{ sources: ['src/a.py'] }, ['Snake'], []],
  [{ sources: ['src/*.py', 'src/a.js'] }, ['Script'], ['extract-unscanned src/a.py']],
])('%j', (keys, msgids, diagnostics) => {
  enter({ ...config({ ...APP, ...keys }), ...SOURCES });
  if (keys.preset) write({ 'src/a.js': "__('Script', 'app')" });
  expect(extract()).toEqual(diagnostics);
  expect(msgidsIn('po/app.pot')).toEqual(msgids);
});

test('files without markers are passed over in silence', () => {
  enter({ ...config(), 'src/a.js': "__('A')", 'src/a.php': '<?php echo 1;', 'src/a.html': '<p>' });
  expect(extract()).toEqual([]);
});

test('an unknown scanner is an error at its line', () => {
  enter({ ...config({ ...APP, scanners: ['pyhton'] }), ...SOURCES });
  expect(extract()).toEqual([expect.stringMatching(/^config-bad-value lexipo.config.json:\d+$/)]);
});

test('the presets name only languages that exist', () => {
  const names = Object.values(PRESETS).flatMap(({ scanners, keywords }) => [
    ...scanners,
    ...Object.keys(keywords),
  ]);
  expect(names.filter((name) => findLanguage(name)?.name !== name)).toEqual([]);
});

test("a domain's comment tags replace its preset's", () => {
  const source = { 'src/a.c': '/* On the button */\n_("Sow");' };
  const keepsComment = (keys) => {
    enter({ ...config({ ...APP, preset: 'glib', ...keys }), ...source });
    extract();
    return read('po/app.pot').includes('On the button');
  };
  expect([{}, { commentTags: [] }].map(keepsComment)).toEqual([true, false]);
});

test('check names marked code that no domain scans, but no tests, examples or copies', () => {
  const others = ['tests/a.js', 'examples/a.js', 'vendor/a.js', 'old/a.js', 'other/a.js'];
  enter({
    ...config({ ...APP, exclude: ['old'] }),
    ...Object.fromEntries(others.map((path) => [path, "__('Other')"])),
    'other/lexipo.config.json': '{}',
    'src/a.js': "__('A')",
    'out/a.js': "__('A')",
    'components/nav.js': "\n__('Orders')",
    'po/nl.po': po('nl'),
  });
  extract();
  const found = checkProject(loadProject()).diagnostics.filter(({ code }) =>
    code.startsWith('project-'),
  );
  expect(found).toMatchObject([
    { code: 'project-source-left-out', file: 'components/nav.js', line: 2 },
  ]);
});

test.each([
  ['edited', 'reading', () => write({ 'src/a.js': "__('Newer')" }), ['Newer', 'B']],
  ['added', 'reading', () => write({ 'src/new/c.js': "__('C')" }), ['A', 'B', 'C']],
  ['removed', 'scanning', () => rmSync('src/b.js'), ['A']],
])('a run starts again when a source is %s meanwhile', (_, when, change, msgids) => {
  enter({ ...config(), 'src/a.js': "__('A')", 'src/b.js': "__('B')", 'po/nl.po': po('nl') });
  const steps = [];
  const onProgress = (step) => {
    if (step === when && !steps.includes(step)) change();
    steps.push(step);
  };
  extractProject(loadProject(), { onProgress });
  expect(msgidsIn('po/nl.po')).toEqual(msgids);
});
