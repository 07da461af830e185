// Whether a header's language agrees with the file's name and with the plural rule.
import { type Locale, parseLocale } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import { pluralFormsFor } from '../plural/language-rules.js';
import { type PluralRule, parsePluralForms } from '../plural/rule.js';
import { type Finding, warning } from './finding.js';

/** Codes that name the same language as another. */
const SAME_LANGUAGE: Readonly<Record<string, string>> = {
  in: 'id',
  iw: 'he',
  ji: 'yi',
  mo: 'ro',
  no: 'nb',
  tl: 'fil',
};

/** Rules are compared up to this count. Beyond it they repeat, apart from a form for millions. */
const LAST_COMPARED = 220;

const ONE_FORM = 'nplurals=1; plural=0';
const ONE_IS_SINGULAR = 'nplurals=2; plural=n != 1';
const ZERO_IS_SINGULAR = 'nplurals=2; plural=n > 1';

/** Where GNU gettext, CLDR and the translation platforms disagree, each of their rules is right. */
const OTHER_RULES: readonly (readonly [languages: string, rule: string])[] = [
  ['az fa hu ka kk ky tr tt ug uz', ONE_FORM],
  ['am as az bn fa fil gu hi hy kn oc pa pt si tg tr uz', ONE_IS_SINGULAR],
  ['br fa hy oc pt tg tr uz', ZERO_IS_SINGULAR],
  ['is mk', ONE_IS_SINGULAR],
  ['he', 'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2'],
  ['he', 'nplurals=4; plural=n==1 ? 0 : n==2 ? 1 : n>10 && n%10==0 ? 2 : 3'],
  ['ga', 'nplurals=5; plural=n==1 ? 0 : n==2 ? 1 : n>2 && n<7 ? 2 : n>6 && n<11 ? 3 : 4'],
  ['ga', 'nplurals=5; plural=n==1 ? 0 : n==2 ? 1 : n<7 ? 2 : n<11 ? 3 : 4'],
  ['cy', 'nplurals=4; plural=n==1 ? 0 : n==2 ? 1 : n!=8 && n!=11 ? 2 : 3'],
  ['lv', 'nplurals=3; plural=n%10==0 || (n%100>10 && n%100<20) ? 0 : n%10==1 ? 1 : 2'],
  ['ro', 'nplurals=3; plural=n==1 ? 0 : n==0 || (n%100>1 && n%100<20) ? 1 : 2'],
  [
    'bs hr sr',
    'nplurals=4; plural=n==1 ? 3 : n%10==1 && n%100!=11 ? 0 : n%10>1 && n%10<5 && (n%100<10 || n%100>19) ? 1 : 2',
  ],
];

const languageOf = ({ language }: Locale): string => SAME_LANGUAGE[language] ?? language;

/** Two counts that one rule gives the same form and the other does not. The forms' order is free. */
function disagreement(rule: PluralRule, usual: PluralRule): [number, number] | undefined {
  const [firstByForm, firstByUsualForm] = [new Map<number, number>(), new Map<number, number>()];
  for (let n = 0; n <= LAST_COMPARED; n++) {
    const first = firstByForm.get(rule.index(n)) ?? n;
    const usualFirst = firstByUsualForm.get(usual.index(n)) ?? n;
    if (first !== usualFirst) return [Math.min(first, usualFirst), n];
    firstByForm.set(rule.index(n), first);
    firstByUsualForm.set(usual.index(n), first);
  }
  return undefined;
}

function checkRule(name: string, locale: Locale, rule: PluralRule): Finding[] {
  const usual = pluralFormsFor(name);
  const counts = usual && disagreement(rule, parsePluralForms(usual));
  if (!counts) return [];
  const others = OTHER_RULES.filter(([languages]) =>
    languages.split(' ').includes(languageOf(locale)),
  );
  if (others.some(([, other]) => !disagreement(rule, parsePluralForms(other)))) return [];
  const [a, b] = counts;
  const forms = rule.index(a) === rule.index(b) ? 'the same form' : 'different forms';
  const message = `the plural rule gives ${a} and ${b} ${forms}, unlike the rule of ${name}: ${usual}`;
  return [warning('check-plural-language', message)];
}

/** The known languages in `nl.po`, `shop.nl.po`, `nl/shop.po` or `nl/LC_MESSAGES/shop.po`. */
function localesInPath(path: string): [name: string, locale: Locale][] {
  const [file = '', folder = '', above = ''] = path.split(/[\\/]/).reverse();
  const stem = file.replace(/\.[^.]*$/, '');
  const suffix = /(?:\.|-(?=[a-z]{2,3}_[A-Z]))([^.-]+)$/.exec(stem)?.[1] ?? '';
  const isLocale = (name: string): boolean => pluralFormsFor(name) !== undefined;
  const names = folder === 'LC_MESSAGES' ? [above] : [stem, suffix, folder];
  return names.filter(isLocale).flatMap((name) => {
    const locale = parseLocale(name);
    return locale ? [[name, locale]] : [];
  });
}

function contradicts(a: Locale, b: Locale): boolean {
  const differ = (x: string | undefined, y: string | undefined): boolean => !!x && !!y && x !== y;
  return (
    languageOf(a) !== languageOf(b) ||
    differ(a.territory, b.territory) ||
    differ(a.script, b.script)
  );
}

/** `rule` is the header's plural rule, if it is sound. */
export function checkLanguage(
  { header, filename = '' }: Catalog,
  rule: PluralRule | undefined,
): Finding[] {
  if (/\.pot$/i.test(filename)) return [];
  const inPath = localesInPath(filename);
  const declared = header.language;
  const locale = declared === undefined ? undefined : parseLocale(declared);
  const [named] = inPath;
  if (locale && named && inPath.every(([, other]) => contradicts(locale, other))) {
    const message = `the header says Language: ${declared}, but the file's name says ${named[0]}`;
    return [warning('check-language', message)];
  }
  if (!rule) return [];
  if (declared && locale) return checkRule(declared, locale, rule);
  return named ? checkRule(...named, rule) : [];
}
