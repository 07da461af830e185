import { readFileSync } from 'node:fs';
import { readCatalog } from '@lexipo/core/node';
import { describe, expect, test } from 'vitest';
import { entry, header, messages, ok, po, read, useScratchDirectory, write } from './support.js';

useScratchDirectory();

const plural = (msgid, msgidPlural, ...forms) =>
  `\nmsgid "${msgid}"\nmsgid_plural "${msgidPlural}"\n${forms.map((form, at) => `msgstr[${at}] "${form}"\n`).join('')}`;
const above = (lines, text) => `\n${lines}${text}`;
const entriesOf = (path) => readCatalog(path).entries.map((one) => one.toJSON());
const UPDATE = '--update --pot app.pot fr.po';

describe.each([UPDATE, '--sync --output fr.po app.pot'])('%s', (command) => {
  const OWN =
    header() + entry('Delete file', 'Supprimer') + entry('Delete files', 'Tout supprimer');

  test('with a wrong template warns, and the right one gives the same bytes back', () => {
    write({ 'fr.po': OWN, 'app.pot': entry('Delete a file') });
    expect(po(command)).toMatchObject({ status: 0, codes: ['update-mostly-retired'] });
    write({ 'app.pot': entry('Delete file') + entry('Delete files') });
    ok(command);
    expect(read('fr.po').slice(0, OWN.length)).toBe(OWN);
  });

  test('warns of a template without messages, but not when half are retired', () => {
    write({ 'fr.po': OWN, 'app.pot': entry('Delete file') });
    ok(command);
    write({ 'app.pot': header('') });
    expect(po(command).codes).toEqual(['update-no-messages']);
  });

  test('makes one entry of a message that is both active and obsolete', () => {
    const twin = '\n# checked\n#~ msgid "Search"\n#~ msgstr "Chercher"\n';
    write({ 'fr.po': header() + entry('Search') + twin, 'app.pot': entry('Search') });
    ok(command);
    expect(read('fr.po')).toBe(header() + above('# checked', entry('Search', 'Chercher')));
  });

  test('keeps the other translation of such a twin in a comment', () => {
    const twin = '\n#~ msgid "Search"\n#~ msgstr "Chercher"\n';
    write({ 'fr.po': header() + entry('Search', 'Trouver') + twin, 'app.pot': entry('Search') });
    ok(command);
    expect(entriesOf('fr.po')).toMatchObject([
      { msgstr: ['Trouver'], comments: ['also translated as "Chercher"'] },
    ]);
  });

  test('marks text in another language fuzzy', () => {
    write({ 'fr.po': header(), 'app.pot': header('de') + entry('Tea', 'Tee') });
    ok(command);
    expect(entriesOf('fr.po')).toMatchObject([{ msgstr: ['Tee'], flags: ['fuzzy'] }]);
  });

  test.each([
    ['fr.po', header('fr', 'ISO-8859-1') + entry('Tea', 'Thé'), entry('Tea') + entry('茶')],
    ['app.pot', header() + entry('Tea', 'Thé'), header('', 'ISO-8859-1') + entry('Café')],
  ])('converts nothing if the bytes of %s contradict its charset', (_, catalog, template) => {
    write({ 'fr.po': catalog, 'app.pot': template });
    const { status, stderr } = po(command);
    expect(status).not.toBe(0);
    expect(stderr).toContain('--input-charset');
    expect(readFileSync('fr.po', 'utf8')).toBe(catalog);
  });
});

describe('--update', () => {
  test('keeps the forms of a lost plural in comments, until it returns', () => {
    write({ 'fr.po': header() + plural('file', 'files', 'fichier', 'fichiers') });
    write({ 'app.pot': entry('file') });
    ok(UPDATE);
    expect(entriesOf('fr.po')).toMatchObject([
      { msgstr: ['fichier'], comments: ['was msgstr[1] "fichiers"'], flags: ['fuzzy'] },
    ]);
    write({ 'app.pot': plural('file', 'files', '', '') });
    ok(UPDATE);
    expect(entriesOf('fr.po')).toMatchObject([{ msgstr: ['fichier', 'fichiers'], comments: [] }]);
  });

  test('lets a flag with a value replace its older self', () => {
    write({
      'fr.po': header() + above('#, max-length:100, read-only', entry('Tea', 'Thé')),
      'app.pot': above('#, max-length:20', entry('Tea')),
    });
    ok(UPDATE);
    expect(entriesOf('fr.po')[0].flags).toEqual(['max-length:20', 'read-only']);
  });

  const variants = (msgstr, ...contexts) =>
    contexts
      .map((context) => `#: a.pm:1${context && `\nmsgctxt "${context}"`}`)
      .map((lines) => above(lines, entry('{name} ordered', msgstr)))
      .join('');

  test.each([[['']], [['gender=female', 'gender=male', 'gender=neuter']]])(
    'leaves a language the contexts %j that the extractor gave it',
    (contexts) => {
      const own = header() + variants('{name} a commandé', ...contexts);
      write({ 'fr.po': own, 'app.pot': variants('', 'gender=female', 'gender=male') });
      expect(po(UPDATE).status).toBe(0);
      expect(read('fr.po')).toBe(own);
    },
  );
});

describe('--compendium', () => {
  const TEMPLATE = entry('Tea') + entry('Milk') + entry('Sugar') + entry('Brown sugars');

  test('fills new and empty messages from the first that has them, and replaces nothing', () => {
    write({
      'fr.po': header() + entry('Tea', 'Thé') + entry('Milk'),
      'app.pot': TEMPLATE,
      'a.po': header() + entry('Tea', 'Infusion') + entry('Milk', 'Lait') + entry('Sugar'),
      'b.po':
        header() + entry('Milk', 'Crème') + entry('Sugar', 'Sucre') + entry('Brown sugar', 'Roux'),
    });
    ok(`${UPDATE} --compendium a.po --compendium b.po`);
    expect(entriesOf('fr.po')).toMatchObject([
      { msgstr: ['Thé'], flags: [] },
      { msgstr: ['Lait'], flags: [] },
      { msgstr: ['Sucre'], flags: [] },
      { msgstr: ['Roux'], flags: ['fuzzy'], previous: { msgid: 'Brown sugar' } },
    ]);
  });

  test('that has a message without a translation leaves it empty, as msgmerge does', () => {
    const known = header() + entry('Sugar') + entry('Sugars', 'Sucres');
    write({ 'fr.po': header(), 'app.pot': entry('Sugar'), 'a.po': known });
    ok(`${UPDATE} --compendium a.po`);
    expect(messages('fr.po')).toEqual({ Sugar: '' });
  });

  test('in another language gives fuzzy text', () => {
    write({
      'fr.po': header(),
      'app.pot': entry('Tea'),
      'a.po': header('de') + entry('Tea', 'Tee'),
    });
    ok(`${UPDATE} --compendium a.po`);
    expect(entriesOf('fr.po')).toMatchObject([{ msgstr: ['Tee'], flags: ['fuzzy'] }]);
  });

  test('that is missing stops the update', () => {
    write({ 'fr.po': header() + entry('Tea', 'Thé'), 'app.pot': TEMPLATE });
    expect(po(`${UPDATE} --compendium none.po`).codes).toEqual(['file-not-found']);
    expect(messages('fr.po')).toEqual({ Tea: 'Thé' });
  });
});

test.each(['--update --pot a.pot fr_BE.po', '--sync -o fr_BE.po a.pot'])(
  '%s adds nothing that is included, in whatever variants, and does not warn',
  (line) => {
    const variant = (gender) => `\n#: a.js:1\nmsgctxt "gender=${gender}"\nmsgid "Hi"\nmsgstr ""\n`;
    const includer = `${header('fr_BE')}\n# $include "fr.po"\n`;
    write({
      'a.pot': header() + entry('Tea') + variant('male') + variant('female'),
      'fr.po': header() + entry('Tea', 'Thé') + entry('Hi', 'Salut'),
      'fr_BE.po': includer,
    });
    expect(po(line)).toMatchObject({ status: 0, codes: [] });
    expect(read('fr_BE.po')).toBe(includer);
  },
);
