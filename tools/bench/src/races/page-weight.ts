// What a reader downloads for a translated page: its scripts and one catalog, each gzipped.
import { fileURLToPath } from 'node:url';
import { entryOf, pageWeight } from '@lexipo/conformance/runtime/bundle';
import { Catalog, parsePo, stringifyPo } from '@lexipo/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import { generateMessageId } from '@lingui/message-utils/generateMessageId';
import type { Result } from '../race.js';

const SIZES = [5, 300];
const PLURAL = '{count, plural, one {# file} other {# files}}';

type Texts = [msgid: string, msgstr: string][];
type Files = Record<string, string>;

const quote = JSON.stringify;
const lingui = (name: string): string =>
  quote(fileURLToPath(import.meta.resolve(`@lingui/${name}`)));

function ourPage(texts: Texts, inReact: boolean): Files {
  const header = {
    'Content-Type': 'text/plain; charset=UTF-8',
    'Plural-Forms': 'nplurals=2; plural=n != 1;',
  };
  const catalog = new Catalog({ header });
  for (const [msgid, msgstr] of texts) catalog.add({ msgid, msgstr });
  catalog.add({
    msgid: '{_count} file',
    msgidPlural: '{_count} files',
    msgstr: ['{_count} Datei', '{_count} Dateien'],
  });
  const calls = texts.map(([msgid]) => `__(${quote(msgid)})`);
  const page = `import { createDomain } from ${entryOf('translator', 'mini')};
    ${inReact ? `export { TranslationProvider, useTranslations } from ${entryOf('react')};` : ''}
    export const domain = createDomain('page', { catalogs: { de: () => import('./de.po') } });
    export const show = ({ __, __nx }, count) => [${calls}, __nx('{_count} file', '{_count} files', count)];`;
  return { 'entry.js': page, 'de.po': stringifyPo(catalog) };
}

/** As its macros and `lingui compile` leave a page for production: ids in place of the source text. */
function linguiPage(texts: Texts, inReact: boolean): Files {
  const all: Texts = [...texts, [PLURAL, '{count, plural, one {# Datei} other {# Dateien}}']];
  const messages = all.map(([source, text]) => [generateMessageId(source), compileMessage(text)]);
  const calls = texts.map(([source]) => `_({ id: ${quote(generateMessageId(source))} })`);
  const page = `import { setupI18n } from ${lingui('core')};
    ${inReact ? `export { I18nProvider, useLingui } from ${lingui('react')};` : ''}
    export const i18n = setupI18n();
    export const load = async () => i18n.loadAndActivate({ locale: 'de', ...(await import('./de.js')) });
    export const show = ({ _ }, count) => [${calls}, _({ id: ${quote(generateMessageId(PLURAL))}, values: { count } })];`;
  const catalog = `export const messages = JSON.parse(${quote(quote(Object.fromEntries(messages)))});`;
  return { 'entry.js': page, 'de.js': catalog };
}

/** Each page has one plural, and for the rest a real catalog's messages that hold no placeholder. */
export async function pageWeights(bytes: Uint8Array): Promise<Result[]> {
  const usable = parsePo(bytes)
    .entries.filter((entry) => entry.translated && !entry.obsolete && !entry.fuzzy)
    .filter(({ msgctxt, msgidPlural }) => msgctxt === undefined && msgidPlural === undefined)
    .map(({ msgid, msgstr }): Texts[number] => [msgid, msgstr[0] ?? ''])
    .filter((pair) => !/[{}%$\n]/.test(pair.join()));
  const results: Result[] = [];
  for (const inReact of [false, true]) {
    for (const size of SIZES) {
      if (usable.length < size) throw new Error(`the main file needs ${size} plain messages`);
      const texts = usable.slice(0, size - 1);
      results.push({
        work: `A ${inReact ? 'React ' : ''}page with ${size} messages and its catalog, gzipped`,
        peer: inReact ? '@lingui/react' : '@lingui/core',
        ours: (await pageWeight(ourPage(texts, inReact))) / 1000,
        theirs: (await pageWeight(linguiPage(texts, inReact))) / 1000,
        unit: 'kB',
      });
    }
  }
  return results;
}
