// What `lexipo compile` writes, loaded by each format's real run time.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Catalog, pluralRuleOf } from '@lexipo/core';
import { binaryPackage } from '../code/debian-sources.js';
import { awkwardCatalog, projectWith } from '../formats/samples.js';
import { installPeers } from '../peers.js';
import { outputOf } from '../perl/debian.js';
import { type Row, Tally } from '../row.js';

const LOCALES = ['ar', 'cs', 'fr', 'ja', 'nl', 'pl', 'pt_BR', 'ru', 'sl'];
const COUNTS = [0, 1, 2, 3, 5, 11, 12, 21, 22, 100, 101, 102, 111];
const PEERS = [
  '@wordpress/i18n@6.29.0',
  'i18next@26.7.2',
  'jed@1.1.1',
  'vue@3.5.48',
  'vue3-gettext@4.0.1',
];

const OUTPUT = [
  'out/app-{locale}.l10n.php',
  {
    format: 'wordpress-script',
    path: 'out/app-{locale}-{script}.json',
    scripts: { 'build/index.min.js': 'src' },
  },
  { format: 'jed', path: 'out/jed-{locale}.json' },
  { format: 'vue3-gettext', path: 'out/vue.json' },
  { format: 'i18next', path: 'out/i18next-{locale}.json' },
];

interface Question {
  msgctxt?: string;
  msgid: string;
  msgidPlural?: string;
  count?: number;
  expected?: string;
}

const judge = (name: string): string =>
  fileURLToPath(new URL(`../formats/${name}`, import.meta.url));

function questionsOf(catalog: Catalog): Question[] {
  const rule = pluralRuleOf(catalog.header.pluralForms);
  return catalog.entries.flatMap(({ msgctxt, msgid, msgidPlural, msgstr, fuzzy, obsolete }) => {
    if (fuzzy || obsolete || !msgstr[0]) return { msgid, expected: msgid };
    if (msgidPlural === undefined) return { msgctxt, msgid, expected: msgstr[0] };
    const plural = { msgctxt, msgid, msgidPlural };
    return COUNTS.map(
      (count): Question => ({ ...plural, count, expected: msgstr[rule.index(count)] }),
    );
  });
}

function otherRunTimes(): Row[] {
  const catalogs = LOCALES.map((locale) => ({ locale, catalog: awkwardCatalog(locale) }));
  const { root, command } = projectWith(
    { app: { catalogs: 'po/{locale}.po', output: OUTPUT } },
    catalogs.map(({ locale, catalog }) => [`po/${locale}.po`, catalog]),
  );
  command('compile');
  const folder = join(root, 'out');
  const jobs = catalogs.map(({ locale, catalog }) => ({
    locale,
    folder,
    questions: questionsOf(catalog),
  }));

  // Debian 12's WordPress is too old to load PHP files of translations.
  const wordpress = join(binaryPackage('wordpress', 'trixie'), 'usr/share/wordpress');
  const php: { answers: string[]; script: string | false }[] = JSON.parse(
    outputOf('php', [judge('wordpress.php'), wordpress], {
      input: JSON.stringify(jobs),
    }),
  );
  const found = new Tally("WordPress finds each script's file by its md5");
  for (const [index, locale] of LOCALES.entries())
    found.record(Boolean(php[index]?.script), locale);

  const input = JSON.stringify(jobs.map((job, index) => ({ ...job, script: php[index]?.script })));
  const answers: Record<string, string[][]> = {
    'wordpress-php': php.map((result) => result.answers),
    ...JSON.parse(
      outputOf(process.execPath, [judge('run-times.mjs'), installPeers(...PEERS)], { input }),
    ),
  };
  const rows = Object.entries(answers).map(([format, byLanguage]) => {
    const row = new Tally(`${format}: its run time gives each plural, context and awkward text`);
    for (const [index, { locale, questions }] of jobs.entries()) {
      for (const [number, question] of questions.entries()) {
        const answer = byLanguage[index]?.[number];
        row.record(answer === question.expected, JSON.stringify({ locale, ...question, answer }));
      }
    }
    return row;
  });
  return [...rows, found];
}

function unfilledRules(): Row {
  const row = new Tally('Python loads the MO file of a catalog whose plural rule is not filled in');
  for (const rule of ['nplurals=INTEGER; plural=EXPRESSION;', '']) {
    const catalog = awkwardCatalog('pl');
    catalog.header.set('Plural-Forms', rule);
    const { root, command } = projectWith({ app: { catalogs: '{locale}.po' } }, [
      ['pl.po', catalog],
    ]);
    command('compile');
    const script =
      'import gettext; print(gettext.GNUTranslations(open("pl.mo", "rb")).ngettext("file", "files", 5))';
    row.record(outputOf('/usr/bin/python3', ['-c', script], { cwd: root }) === 'form 2\n', rule);
  }
  return row;
}

export default (): Row[] => [...otherRunTimes(), unfilledRules()];
