// Messages with values, beside Lingui with its messages compiled beforehand.
import { fileURLToPath } from 'node:url';
import { bundle, exportsOf, gzippedSize } from '@lexipo/conformance/runtime/bundle';
import { TranslationProvider, useTranslations } from '@lexipo/react';
import { catalogTranslator, createDomain, type Domain } from '@lexipo/translator';
import { type I18n, setupI18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import { I18nProvider, Trans } from '@lingui/react';
import { createElement as h, type ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { contender, type Result, runRace } from '../race.js';

const CALLS = 20_000;
const NUMBERS = Array.from({ length: 500 }, (_, number) => number);

/** One kind of message: our msgid, our translation by msgctxt, and Lingui's translation. */
interface Kind {
  msgid: string;
  ours: [msgctxt: string | undefined, msgstr: string][];
  icu: string;
}

/** Both libraries with 500 messages of a kind, and their ids. */
function prepare({ msgid, ours, icu }: Kind): { domain: Domain; i18n: I18n; ids: string[] } {
  const compiled = NUMBERS.map((number) => [
    `${msgid} ${number}`,
    compileMessage(`${icu} ${number}`),
  ]);
  const messages = Object.fromEntries(compiled);
  const elements = NUMBERS.flatMap((number) =>
    ours.map(([context, msgstr]) => ({
      context,
      msgid: `${msgid.replace('<gender', '')} ${number}`,
      msgstr: `${msgstr} ${number}`,
    })),
  );
  return {
    domain: createDomain('bench', {
      translator: catalogTranslator({ nl: { elements } }),
      contextRules: { gender: ['male', 'female'] },
    }),
    i18n: setupI18n({ locale: 'nl', messages: { nl: messages } }),
    // Property keys are interned, like the string literals that a program passes.
    ids: Object.keys(messages),
  };
}

function textRace(work: string, kind: Kind, values: object, ourValues = values): Result[] {
  const { domain, i18n, ids } = prepare(kind);
  const { __x } = domain.forLocale('nl');
  const texts = new Array<string>(CALLS);
  const shared = { prepare: () => texts.fill(''), messages: () => texts.join('\n') };
  return runRace({
    work,
    operations: CALLS,
    contenders: [
      contender({
        name: 'lexipo',
        ...shared,
        run() {
          for (let i = 0; i < CALLS; i++) texts[i] = __x(ids[i % ids.length]!, { ...ourValues });
        },
      }),
      contender({
        name: '@lingui/core',
        ...shared,
        run() {
          for (let i = 0; i < CALLS; i++) texts[i] = i18n._(ids[i % ids.length]!, { ...values });
        },
      }),
    ],
  });
}

/** Lingui fills in tags only in its React component, so both are timed as React renders them. */
function richRace(): Result[] {
  const text = 'Lees de <link>voorwaarden</link>, {name}';
  const msgid = 'Read the <link>terms</link>, {name}';
  const { domain, i18n, ids } = prepare({ msgid, ours: [[undefined, text]], icu: text });
  const Ours = ({ id }: { id: string }): ReactNode =>
    useTranslations().__r(id, { name: 'Ada', link: (parts: ReactNode) => h('a', null, parts) });
  const Theirs = ({ id }: { id: string }): ReactNode =>
    h(Trans, { id, values: { name: 'Ada' }, components: { link: h('a') } });
  const all = (Message: typeof Ours): ReactNode => ids.map((id) => h(Message, { id, key: id }));
  const messages = (html: string): string => html;
  return runRace({
    work: 'Render rich text with React',
    operations: ids.length,
    rounds: 90,
    contenders: [
      contender({
        name: 'lexipo',
        run: () =>
          renderToStaticMarkup(h(TranslationProvider, { domain, locale: 'nl' }, all(Ours))),
        messages,
      }),
      contender({
        name: '@lingui/react',
        run: () => renderToStaticMarkup(h(I18nProvider, { i18n }, all(Theirs))),
        messages,
      }),
    ],
  });
}

export function fillingRaces(): Result[] {
  const plain: Kind = { msgid: 'Hi {name}', ours: [[undefined, 'Hoi {name}']], icu: 'Hoi {name}' };
  const number: Kind = {
    msgid: '{sum NUMBER} in all',
    ours: [[undefined, '{sum NUMBER} in totaal']],
    icu: '{sum, number} in totaal',
  };
  const context: Kind = {
    msgid: '{name<gender} found a key',
    ours: [
      ['gender=female', '{name} vond haar sleutel'],
      ['gender=male', '{name} vond zijn sleutel'],
    ],
    icu: '{gender, select, female {{name} vond haar sleutel} other {{name} vond zijn sleutel}}',
  };
  const [name, gender] = ['Ada', 'female'];
  return [
    ...textRace('Fill in one placeholder', plain, { name }),
    ...textRace('Fill in a formatted number', number, { sum: 1234.5 }),
    ...textRace('Choose by context', context, { name, gender }, { name, _context: { gender } }),
    ...richRace(),
  ];
}

export async function bundleSize(): Promise<Result> {
  const kilobytes = async (source: string): Promise<number> =>
    gzippedSize(await bundle(source)) / 1000;
  const lingui = JSON.stringify(fileURLToPath(import.meta.resolve('@lingui/core')));
  return {
    work: 'The translator with every feature, gzipped',
    peer: '@lingui/core',
    ours: await kilobytes(exportsOf('translator', 'catalogTranslator, createDomain')),
    theirs: await kilobytes(`export { setupI18n } from ${lingui};`),
    unit: 'kB',
  };
}
