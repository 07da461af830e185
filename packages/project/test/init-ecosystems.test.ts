import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { compileMo, parsePo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { describe, expect, test } from 'vitest';
import { addLanguages, compileProject, extractProject, initProject } from '../src/index.js';
import { enter, entry, msgidsIn, po, read, snapshot, write } from './sample.js';

/** Runs the three commands twice, with `later` written after `init`. The second round changes nothing. */
function takeOver(files, later = {}) {
  enter(files);
  const said = [];
  const onDiagnostic = ({ message }) => said.push(message);
  const project = initProject('.', { onDiagnostic, onGuess: (message) => said.push(message) });
  write(later);
  const round = () => {
    extractProject(project);
    compileProject(project);
    return snapshot();
  };
  expect(round()).toEqual(round());
  return { project, domains: project.config.domains, said: said.join('\n') };
}

const dutch = (...pairs) => po('nl', ...pairs.map(([msgid, at]) => entry(msgid, `${msgid}!`, at)));
const shown = (path) => readCatalog(path).entries.map(({ msgid }) => msgid);
const md5 = (text) => createHash('md5').update(text).digest('hex');
const ui = (text) =>
  `<interface><object><property name="label" translatable="yes">${text}</property></object></interface>`;

describe('WordPress', () => {
  const plugin = { 'garden.php': '<?php\n/* Plugin Name: Garden\n * Text Domain: garden\n */' };
  const module = (text, imports = '') =>
    `import { __ } from '@wordpress/i18n';${imports}\n__('${text}', 'garden');`;
  const inScript = (script) =>
    Object.keys(
      JSON.parse(read(`languages/garden-nl-${md5(script)}.json`)).locale_data.messages,
    ).filter(Boolean);

  test('each built script gets the messages of its own sources, under the md5 of its path', () => {
    const block = JSON.stringify({ editorScript: 'file:./index.js' });
    const texts = ['Bed', 'Pot', 'Shared', 'Plain', 'Admin'];
    takeOver({
      ...plugin,
      'inc/load.php': "<?php wp_enqueue_script('a', plugins_url('/build/admin.js', FILE));",
      'src/admin.ts': module('Admin'),
      'src/bed/block.json': block,
      'src/bed/index.tsx': module('Bed', "import '../shared/x';"),
      'src/pot/block.json': block,
      'src/pot/index.js': module('Pot'),
      'src/shared/x.js': module('Shared'),
      'js/plain.js': "wp.i18n.__('Plain', 'garden');",
      'languages/garden-nl.po': dutch(...texts.map((text) => [text, 'build/old.js:1'])),
    });
    expect(inScript('build/bed/index.js').sort()).toEqual(['Bed', 'Shared']);
    expect(inScript('build/pot/index.js')).toEqual(['Pot']);
    expect(inScript('build/admin.js')).toContain('Admin');
    expect(inScript('js/plain.js')).toEqual(['Plain']);
    expect(read('languages/garden-nl.l10n.php')).toContain('Bed!');
  });

  test('the sources are scanned and not the bundle, nor the texts of other domains', () => {
    takeOver(
      {
        ...plugin,
        'src/index.js': module('Bed'),
        'assets/app.js': "__webpack_require__(1); __('Bed', 'garden');",
        'languages/garden-nl.po': dutch(['Bed', 'assets/app.js:1']),
      },
      {
        'new/a.php':
          "<?php esc_html_e('New', 'garden'); _e('Core'); __('Shop', 'woo'); __('Mine', DOMAIN);",
      },
    );
    expect(msgidsIn('languages/garden-nl.po').sort()).toEqual(['Bed', 'Garden', 'Mine', 'New']);
    expect(read('languages/garden-nl.po')).not.toContain('assets/app.js');
    expect(inScript('assets/app.js')).toEqual(['Bed']);
  });

  test.each([
    [plugin, 'languages/garden-nl.mo'],
    [
      { 'style.css': '/*\nTheme Name: Garden\nText Domain: garden\nDomain Path: /lang\n*/' },
      'lang/nl.mo',
    ],
  ])('a new plugin or theme gets the names that WordPress loads', (files, output) => {
    const { project, domains } = takeOver(files);
    addLanguages(project, ['nl']);
    compileProject(project);
    expect([Object.keys(domains), existsSync(output)]).toEqual([['garden'], true]);
  });
});

describe('Django', () => {
  const catalog = (folder) => `${folder}/locale/nl/LC_MESSAGES/django.po`;

  test("an app's messages stay in its own catalog, and scripts get theirs", () => {
    const { domains } = takeOver(
      {
        'site/views.py': "_('Home')",
        'shop/views.py': "gettext_lazy('Cart')",
        'shop/static/cart.js': "gettext('Pay')",
        [catalog('.')]: dutch(['Home', 'site/views.py:1']),
        [catalog('shop')]: dutch(['Cart', 'views.py:1']),
      },
      { 'templates/a.html': '{% translate "Top" %}', 'shop/templates/b.txt': '{% trans "Mail" %}' },
    );
    expect(msgidsIn(catalog('.'))).toEqual(['Home', 'Top']);
    expect(msgidsIn(catalog('shop')).sort()).toEqual(['Cart', 'Mail']);
    expect(shown('shop/locale/nl/LC_MESSAGES/django.mo')).toEqual(['Cart']);
    expect(domains.djangojs.catalogs).toBe('shop/locale/{locale}/LC_MESSAGES/djangojs.po');
  });

  test.each([
    ["LOCALE_PATHS = [BASE_DIR / 'conf' / 'locale', BASE_DIR / 'more']", 'conf'],
    ["LOCALE_PATHS = (os.path.join(BASE_DIR, 'locale'),)", '.'],
    ['', 'shop'],
  ])('a new site keeps its catalogs where Django looks: %s', (settings, folder) => {
    const { project } = takeOver({
      'manage.py': 'import django',
      'site/settings.py': settings,
      'shop/apps.py': "from django import apps\n_('Cart')",
      'env/pyvenv.cfg': '',
      'env/lib/x.py': "_('Installed')",
    });
    addLanguages(project, ['nl']);
    expect(msgidsIn(catalog(folder))).toEqual(['Cart']);
  });
});

test("Flask: babel.cfg gives the folders, what to ignore and Jinja's trimming", () => {
  const path = 'app/translations/nl/LC_MESSAGES/messages.po';
  takeOver(
    {
      'babel.cfg':
        '[ignore: app/old/**.py]\n[python: **.py]\n[jinja2: app/**.html]\ntrimmed = true\n',
      'app/__init__.py': "from flask_babel import lazy_gettext as _l\n_l('Hi')",
      'app/old/a.py': "_('Old')",
      [path]: dutch(['Hi', 'app/__init__.py:2']),
    },
    { 'run.py': "_('Run')", 'app/templates/a.html': '{% trans %}\n  Two\n  lines{% endtrans %}' },
  );
  expect(msgidsIn(path).sort()).toEqual(['Hi', 'Run', 'Two lines']);
});

describe('GNOME', () => {
  test('Meson names the domain, and POTFILES the sources, also one that the build fills in', () => {
    const { domains, said } = takeOver(
      {
        'meson.build': "project('garden')\napp_id = meson.project_name()",
        'po/meson.build': "i18n.gettext(app_id, preset: 'glib', args: ['--keyword=tr:2'])",
        'po/POTFILES': 'src/main.c\ndata/window.ui\n',
        'po/POTFILES.skip': 'src/debug.c\n',
        'po/LINGUAS': 'de\n',
        'po/nl.po': dutch(
          ['Sow', 'src/main.c:1'],
          ['Rake', 'data/window.ui:1'],
          ['Hoe', 'src/about.py:1'],
        ),
        'src/main.c': '_("Sow");',
        'src/debug.c': '_("Debug");',
        'src/about.in': "_('Hoe')",
        'data/window.ui': ui('Rake'),
      },
      { 'src/new.vala': 'C_("verb", "Water"); tr(1, "Own");' },
    );
    expect(Object.keys(domains)).toEqual(['garden']);
    expect(msgidsIn('po/nl.po').sort()).toEqual(['Hoe', 'Own', 'Rake', 'Sow', 'Water']);
    expect(said).toContain('po/LINGUAS lacks nl');
  });

  test.each([
    [{ 'gettext-domain': 'panel' }, 'panel'],
    [{}, 'garden@example.org'],
  ])('an extension loads the domain of its metadata from its own folder', (keys, name) => {
    takeOver({
      'ext/metadata.json': JSON.stringify({
        uuid: 'garden@example.org',
        'shell-version': ['48'],
        ...keys,
      }),
      'ext/extension.js': "_('Sow')",
      'po/nl.po': dutch(['Sow', 'ext/extension.js:1']),
    });
    expect(shown(`ext/locale/nl/LC_MESSAGES/${name}.mo`)).toEqual(['Sow']);
  });
});

test('Locale::TextDomain loads from LocaleData, and a fixture is no domain', () => {
  const fixture = dutch(['Test', '']);
  const { said } = takeOver({
    'lib/A.pm': "use Locale::TextDomain qw(App-Garden);\n__('Sow');",
    'po/nl.po': dutch(['Sow', 'lib/A.pm:2']),
    't/po/nl.po': fixture,
  });
  expect(shown('lib/LocaleData/nl/LC_MESSAGES/App-Garden.mo')).toEqual(['Sow']);
  expect([read('t/po/nl.po'), said]).toEqual([
    fixture,
    expect.stringContaining('"t" are passed over'),
  ]);
});

test("vue3-gettext's configuration says where its JSON goes", () => {
  takeOver({
    'gettext.config.js': "export default { output: { jsonPath: '../public/', splitJson: true } }",
    'src/a.js': "$gettext('Sow')",
    'lang/nl.po': dutch(['Sow', 'src/a.js:1']),
  });
  expect(JSON.parse(read('public/nl.json'))).toEqual({ nl: { Sow: 'Sow!' } });
});

describe('any project', () => {
  const sow = { 'src/a.js': "__('Sow')", 'po/nl.po': dutch(['Sow', 'src/a.js:1']) };

  test('committed outputs give the domain and the formats', () => {
    const jed = JSON.stringify({ locale_data: { garden: { '': {}, Sow: ['old'] } } });
    const { domains } = takeOver({
      ...sow,
      'share/nl/LC_MESSAGES/garden.mo': compileMo(parsePo(sow['po/nl.po'])),
      'share/nl/LC_MESSAGES/other.mo': compileMo(parsePo(dutch(['Other', '']))),
      'public/nl.json': jed,
      'data/nl.json': '{ "Sow": "by hand" }',
    });
    expect(domains.garden.output).toEqual([
      { format: 'jed', path: 'public/{locale}.json' },
      'share/{locale}/LC_MESSAGES/garden.mo',
    ]);
  });

  test('a guessed name and a guessed output are said', () => {
    expect(takeOver(sow).said).toMatch(/called "messages".*\n.*"output" is build/);
  });

  test('a text behind a variable is kept, and one that is gone is named', () => {
    const texts = ['A', 'B', 'C', 'D', 'Files', 'Gone'];
    const { domains, said } = takeOver({
      'src/a.js':
        "_('A'); _('B'); _('C'); _('D');\nfor (const title of ['Files']) _(title);\n// 'Gone'",
      'po/nl.po': dutch(...texts.map((text) => [text, 'src/a.js:1'])),
    });
    expect(domains.messages.keep).toEqual(['Files']);
    expect(msgidsIn('po/nl.po').sort()).toEqual(texts.slice(0, -1));
    expect(said).toMatch(/will retire.*"Gone".*"keep"/);
  });

  test.each([
    ['src/a.php', "<?php $i18n->t('Sow'); tn('Bed', 'Beds', $n);", 'php'],
    ['src/a.py', "t(u'Sow'); tn('Bed', 'Beds', n)", 'python'],
    ['src/a.c', 't("Sow"); tn("Bed", "Beds", n);', 'c'],
  ])('markers and the language are learnt from %s', (path, source, language) => {
    const plural = `#: ${path}:1\nmsgid "Bed"\nmsgid_plural "Beds"\nmsgstr[0] "a"\nmsgstr[1] "b"\n`;
    const { domains } = takeOver({
      [path]: source,
      'po/nl.po': `${dutch(['Sow', `${path}:1`])}\n${plural}`,
    });
    expect(domains.messages).toMatchObject({ scanners: [language], keywords: ['t', 'tn:1,2'] });
  });

  test("the template of another language's extractor is a source", () => {
    const pot = (...more) =>
      po('', entry('Sow', '', 'src/a.js:1'), entry('Rake', '', 'app/a.rb:1'), ...more);
    takeOver(
      { ...sow, 'app/a.rb': '_("Rake")', 'po/garden.pot': pot() },
      { 'po/garden.pot': pot(entry('Ruby', '', 'app/a.rb:2')), 'src/b.js': "__('Script')" },
    );
    expect(msgidsIn('po/nl.po').sort()).toEqual(['Rake', 'Ruby', 'Script', 'Sow']);
  });

  test.each([
    ['packages/NAME/src/a.js', 'packages/NAME/locales/nl.po'],
    ['src/pages/NAME/a.js', 'src/pages/NAME/locales/nl.po'],
    ['src/NAME/a.js', 'locales/nl/NAME.po'],
    ['src/NAME.js', 'locales/nl/NAME.po'],
  ])('%s goes only into %s', (source, catalog) => {
    const at = (pattern, name) => pattern.replace('NAME', name);
    const filesOf = (name) => [
      [at(source, name), `__('${name}')`],
      [at(catalog, name), dutch([name, `${at(source, name)}:1`])],
    ];
    takeOver(Object.fromEntries(['beds', 'pots'].flatMap(filesOf)));
    expect(['beds', 'pots'].map((name) => msgidsIn(at(catalog, name)))).toEqual([
      ['beds'],
      ['pots'],
    ]);
  });

  test('each package of a new monorepo gets the domain that its code makes', () => {
    takeOver({
      'packages/a/package.json': '{}',
      'packages/a/i18n.js': "export const { __ } = createDomain('shop');",
      'packages/a/cart.js': "__('Cart')",
      'packages/b/package.json': '{}',
      'packages/b/index.js': "const { __ } = createDomain('widgets'); __('Close')",
    });
    const templates = ['packages/a/po/shop.pot', 'packages/b/po/widgets.pot'];
    expect(templates.map(msgidsIn)).toEqual([['Cart'], ['Close']]);
  });

  test('a domain that the code makes beside the existing one is set up too', () => {
    takeOver({
      ...sow,
      'src/admin.js': "createDomain('admin').__('Users')",
      'po/shop.pot': po(''),
    });
    expect([msgidsIn('po/admin.pot'), msgidsIn('po/nl.po')]).toEqual([['Users'], ['Sow']]);
  });

  test('a file that cannot be read is named', () => {
    enter({ ...sow, 'src/b.js': "__('B'" });
    const found = [];
    initProject('.', { onDiagnostic: (diagnostic) => found.push(diagnostic) });
    expect(found[0]).toMatchObject({ file: 'src/b.js', severity: 'warning' });
  });
});
