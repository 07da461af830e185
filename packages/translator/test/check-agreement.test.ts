// The check and the translator must agree on which translations are broken.
import { Catalog, checkCatalog, formatFlagsFor } from '@lexipo/core';
import { expect, test } from 'vitest';
import { domainOf, po } from './support/domains.js';

const wrap = (parts) => parts.join('');
const VALUES = {
  n: 12.5,
  day: new Date(0),
  user: { name: 'Ada' },
  names: ['a', 'b'],
  a: wrap,
  br: wrap,
};

function verdicts(msgid, msgstr) {
  const { domain, warnings } = domainOf({ nl: po({ [msgid]: msgstr }) });
  const isRichText = msgid.includes('<');
  domain.forLocale('nl')[isRichText ? '__r' : '__x'](msgid, VALUES);
  const catalog = new Catalog({ charset: 'UTF-8' });
  catalog.add({ msgid, msgstr, flags: formatFlagsFor({ msgid }, { isRichText }) });
  const hasError = checkCatalog(catalog).some(({ severity }) => severity === 'error');
  return { complains: warnings.length > 0, hasError };
}

function expectAgreement(msgid, translations) {
  const all = translations.map((msgstr) => ({ msgstr, ...verdicts(msgid, msgstr) }));
  expect(all.filter(({ complains, hasError }) => complains !== hasError)).toEqual([]);
  expect(new Set(all.map(({ complains }) => complains)).size).toBe(2);
}

const withEach = (key, modifiers) => modifiers.split('|').map((one) => `{${key} ${one}}`);

test('on the modifiers of a number', () => {
  const named =
    'NUMBER|NUMBER()|NUMBER(2)|NUMBER( 20 )|NUMBER(x)|NUMBER(-1)|NUMBER(101)|PERCENT|PERCENT(1)|number|GETAL|BYTES|BYTES(1)|CURRENCY|CURRENCY(EUR)|CURRENCY( usd )|CURRENCY(EURO)|€|//0|AND|OR|AND(x)';
  const printf = '%d|%5.2f|%-5s|%S|%x|%#b|%ld|%E|%.80f|%.81f|%1000d|%y|%|%.f|%5';
  expectAgreement('{n NUMBER}', withEach('n', `${named}|${printf}`));
});

test('on the modifiers of a date', () => {
  const modifiers =
    'DATE|DATE(x)|TIME|YEAR|DT|DT(ISO)|DT(RFC822)|DT(RFC2822)|DT(ASC)|DT(FT)|DT(x)|DATUM|LOCALDATE|LOCALDATE()|LOCALDATE( long )|LOCALDATE(lang)|LOCALTIME(full)|LOCALTIME(2)';
  expectAgreement('{day DATE}', withEach('day', modifiers));
});

test('on names, and on braces that are text', () => {
  const texts =
    '{user.naam}|{gebruiker}|{user.name个}|{ user.name }|{0}|{color: red}|{}|{|}|{a-b}|{x=1}';
  expectAgreement(
    '{user.name}',
    texts.split('|').map((text) => `{user.name} ${text}`),
  );
});

test('on tags', () => {
  const tags = [
    '<a>',
    '</a>',
    '<br/>',
    '<br>',
    '<A>',
    '</ a>',
    '<i>',
    '</i>',
    '<a x="1">',
    '1 < 2',
    '',
  ];
  const pairs = tags.flatMap((first) => tags.map((second) => `${first}x${second}`));
  expectAgreement('<a>x</a><br/>', pairs);
});
