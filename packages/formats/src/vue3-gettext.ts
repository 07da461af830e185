import type { Catalog, Entry } from '@lexipo/core';
import type { OutputFormat, OutputOptions } from './format.js';
import {
  filledForms,
  jsonText,
  liveEntries,
  localeOf,
  pluralsOf,
  utf8,
  withoutKeyCollisions,
} from './translations.js';

type Translation = string | string[];

/** vue3-gettext files a message without a context under the empty one. */
const keysOf = ({ msgctxt = '', msgid }: Entry): string[] => [`${msgctxt}\x04${msgid}`];

function messagesOf(catalog: Catalog, options: OutputOptions): object {
  const { rule } = pluralsOf(catalog, options);
  const byMsgid = new Map<string, Map<string, Translation>>();
  for (const entry of withoutKeyCollisions(liveEntries(catalog, options), keysOf, options)) {
    const translation =
      entry.msgidPlural === undefined ? entry.msgstr.join('') : filledForms(entry, rule);
    const byContext = byMsgid.get(entry.msgid) ?? new Map<string, Translation>();
    byMsgid.set(entry.msgid, byContext.set(entry.msgctxt ?? '', translation));
  }
  return Object.fromEntries(
    [...byMsgid].map(([msgid, byContext]) => {
      const hasContexts = byContext.size > 1 || !byContext.has('');
      return [msgid, hasContexts ? Object.fromEntries(byContext) : byContext.get('')];
    }),
  );
}

function encodeLanguages(
  catalogs: ReadonlyMap<string, Catalog>,
  options: OutputOptions,
): Uint8Array {
  const languages = [...catalogs].map(([locale, catalog]) => [
    locale,
    messagesOf(catalog, { ...options, locale }),
  ]);
  return utf8(jsonText(Object.fromEntries(languages), options));
}

export const vue3Gettext: OutputFormat = {
  extension: 'json',
  encode: (catalog, options) =>
    encodeLanguages(new Map([[localeOf(catalog, options), catalog]]), options),
  encodeLanguages,
};
