import { parsePo } from '@lexipo/core';
import { catalogTranslator, Domain, type DomainConfig } from '../../src/index.js';

export const POLISH =
  'nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;';

/** PO text for msgids, or `msgctxt|msgid`, and their translations. A list makes a plural. */
export function po(messages: Record<string, string | string[]>, pluralForms?: string): string {
  const quote = JSON.stringify;
  const rule = pluralForms ? `Plural-Forms: ${pluralForms}\n` : '';
  const entries = Object.entries(messages).map(([key, text]) => {
    const [msgid, msgctxt] = key.split('|').reverse();
    const forms = Array.isArray(text)
      ? ['msgid_plural "many"', ...text.map((form, index) => `msgstr[${index}] ${quote(form)}`)]
      : [`msgstr ${quote(text)}`];
    const context = msgctxt === undefined ? [] : [`msgctxt ${quote(msgctxt)}`];
    return [...context, `msgid ${quote(msgid)}`, ...forms, ''].join('\n');
  });
  const header = quote(`Content-Type: text/plain; charset=UTF-8\n${rule}`);
  return [`msgid ""\nmsgstr ${header}\n`, ...entries].join('\n');
}

/** A domain over PO texts by locale, and the codes of the warnings that it gives. */
export function domainOf(texts: Record<string, string>, config: DomainConfig = {}) {
  const catalogs = Object.entries(texts).map(([locale, text]) => [locale, parsePo(text)]);
  const warnings: string[] = [];
  const domain = new Domain('test').configure({
    translator: catalogTranslator(Object.fromEntries(catalogs)),
    onDiagnostic: ({ code }) => warnings.push(code),
    ...config,
  });
  return { domain, warnings };
}
