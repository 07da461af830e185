// Which catalog a reader gets, beside FormatJS's implementation of CLDR's matcher.
import { readdirSync, readFileSync } from 'node:fs';
import { match } from '@formatjs/intl-localematcher';
import { parsePo } from '@lexipo/core';
import { catalogTranslator, createDomain } from '@lexipo/translator';
import { filesUnder, shared } from '../environment.js';
import { type Row, Tally } from '../row.js';

/** What browsers and systems ask for, besides the corpus's own names. */
const READERS = `af am ar-EG ar-MA az-Cyrl be bn bs ca-ES cy da de-AT de-CH en-AU en-GB en-IN es-419
  es-AR es-MX eu fa-AF fil fr-CA fr-CH gl gsw he hi hr hy in iw ja-JP ka kk ky lb mk mo ms nb nb-NO
  nl-BE nn no pa-PK pt pt-AO pt-BR pt-PT ro-MD ru-UA sh sr sr-Cyrl sr-Latn sr-ME sr-RS sv-FI sw ta tl
  uk-UA ur uz zh zh-CN zh-Hans zh-Hant zh-Hant-HK zh-HK zh-MO zh-SG zh-TW`.split(/\s+/);

const MSGIDS = 'en';

/** A catalog's name as a tag, worked out apart from the translator. */
function tagOf(name: string): string | undefined {
  const [, language, region = '', latin] = /^([a-z]{2,3})([-_]\w+)?(@latin)?$/.exec(name) ?? [];
  const tag = `${language}${latin ? '-Latn' : ''}${region.replace('_', '-')}`;
  return language && /^[a-z]+(-[A-Z][a-z]{3})?(-[A-Z]{2})?$/.test(tag) ? tag : undefined;
}

/** The languages of a project, by its files' names or else their headers. */
function languagesOf(project: string): string[] {
  const names = filesUnder(shared('corpus', project), /\.po$/).map((path) => {
    const stem = /([^/]+?)(?:_django|_sphinx)?\.po$/.exec(path)![1]!;
    if (tagOf(stem)) return stem;
    return parsePo(readFileSync(path), { tolerant: true }).header.get('Language') ?? '';
  });
  return [...new Set(names.filter(tagOf))];
}

const likely = (tag: string): Intl.Locale => new Intl.Locale(tag).maximize();

/** Why the two may differ. Undefined for a difference that we did not mean. */
function explain(reader: string, ours: string, theirs: string): string | undefined {
  const [wanted, served, matched] = [likely(reader), likely(ours), likely(theirs)];
  if (`${served}` === `${matched}`) return 'another name of the same locale';
  if (ours === MSGIDS && matched.language !== wanted.language) return 'never another language';
  if (ours === MSGIDS && matched.script !== wanted.script) return 'never another script';
  const isBare = ours === wanted.language && served.script === wanted.script;
  if (isBare && matched.region !== wanted.region) return 'the bare language before another region';
  return undefined;
}

export default function runtimeLocales(): Row[] {
  const sets = readdirSync(shared('corpus')).map(languagesOf);
  const everyName = [...new Set(sets.flat())];
  const readers = new Set([...READERS, ...everyName.map((name) => tagOf(name)!)]);
  const tally = new Tally('');
  const counts = new Map<string, number>();

  for (const names of [...sets, everyName].filter((set) => set.length > 0)) {
    const saying = (name: string): [string, { elements: { msgid: string; msgstr: string }[] }] => [
      name,
      { elements: [{ msgid: MSGIDS, msgstr: tagOf(name)! }] },
    ];
    const translator = catalogTranslator(Object.fromEntries(names.map(saying)));
    const domain = createDomain('judged', { translator });
    const tags = [MSGIDS, ...names.map((name) => tagOf(name)!)];
    for (const reader of readers) {
      const ours = domain.forLocale(reader).__(MSGIDS);
      const theirs = match([reader], tags, MSGIDS, { algorithm: 'best fit' });
      const verdict = ours === theirs ? 'the same' : explain(reader, ours, theirs);
      tally.record(verdict !== undefined, `${reader}: we give ${ours}, FormatJS ${theirs}`);
      if (verdict) counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
    }
  }
  const summary = [...counts].map(([verdict, count]) => `${verdict}: ${count}`).join('; ');
  return [
    { ...tally, name: `the choice of locale is FormatJS's, or differs by rule (${summary})` },
  ];
}
