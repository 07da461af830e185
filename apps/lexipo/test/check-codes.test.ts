import { CHECK_CODES } from '@lexipo/core';
import { checkProject, loadProject } from '@lexipo/project';
import { expect, test } from 'vitest';
import { config, enter, entry, po } from '../../../packages/project/test/sample.js';

const RULE = 'nplurals=2; plural=(n != 1);';
const flagged = (flag, msgid, msgstr) => `#, ${flag}\n${entry(msgid, msgstr)}`;
const plural = (...forms) =>
  `msgid "a"\nmsgid_plural "b"\n${forms.map((form, n) => `msgstr[${n}] "${form}"\n`).join('')}`;
const catalog = (text) => ({ ...config({ catalogs: 'po/{locale}.po' }), 'po/nl.po': text });
const withEntry = (text) => catalog(po('nl', text));
const withHeader = (old, changed, text = entry('a', 'b')) =>
  catalog(po('nl', text).replace(old, changed));
const source = (text) => ({
  ...config({ sources: ['src'], catalogs: 'po/{locale}.po', unmarked: true }),
  'src/a.jsx': text,
});

const PROJECTS = {
  'check-format-invalid': withEntry(flagged('c-format', '%d', '%d %')),
  'check-format-missing': withEntry(entry('a %s', 'b')),
  'check-format-modifier': withEntry(flagged('perl-brace-format', '{n}', '{n WHAT}')),
  'check-format-type': withEntry(entry('%s', '%d')),
  'check-format-unknown': withEntry(entry('%s', '%s %s')),
  'check-gnu-differs': withHeader('nplurals=', 'nplurals ='),
  'check-gnu-refuses': withHeader('UTF-8', 'utf8'),
  'check-header-field': withHeader(/"MIME.*\n/, ''),
  'check-header-missing': catalog(entry('a', 'b')),
  'check-header-unfilled': withHeader('Version: app', 'Version: PACKAGE VERSION'),
  'check-language': catalog(po('de')),
  'check-markup-missing': withEntry(entry('<b>a</b>', 'b')),
  'check-markup-script': withEntry(entry('<b>a</b>', '<b onclick=go()>b</b>')),
  'check-markup-unbalanced': withEntry(entry('<b>a</b>', '</b>b<b>')),
  'check-markup-unknown': withEntry(entry('a', '<b>b</b>')),
  'check-newline': withEntry(entry('a\\n', 'b')),
  'check-plural-count': withEntry(plural('x', 'y', 'z')),
  'check-plural-division': withHeader(RULE, 'nplurals=2; plural=1/n;'),
  'check-plural-empty': withEntry(plural('x', '')),
  'check-plural-language': withHeader(RULE, 'nplurals=1; plural=0;'),
  'check-plural-missing': withHeader(RULE, '', plural('x', 'y')),
  'check-plural-range': withHeader(RULE, 'nplurals=2; plural=n;'),
  'check-plural-unfilled': withHeader(RULE, ''),
  'check-source-markup': source("__r('Read <link>this');"),
  'check-source-modifier': source("__x('{n WHAT}', { n });"),
  'check-source-placeholder': source("__('Hello {name}');"),
  'check-unmarked-text': source('export const a = <p>Hello there</p>;'),
  'check-whitespace': withEntry(entry('a ', 'b')),
};

test.each(CHECK_CODES)('some project gets %s', (code) => {
  enter(PROJECTS[code]);
  expect(checkProject(loadProject()).diagnostics.map((found) => found.code)).toContain(code);
});
