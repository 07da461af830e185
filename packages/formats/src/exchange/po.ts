// An exported PO file records what was sent in a `#.` comment of each entry, which PO editors keep.
// An entry without that comment went out untranslated, in the file's first domain.
import { Catalog, Entry, encodePo, messageKey, parsePo, pluralRuleOf } from '@lexipo/core';
import { fail, LexipoError, quoted } from '@lexipo/utils';
import { entryOf } from './answers.js';
import { toBase64 } from './packing.js';
import {
  decodeRecord,
  isRecord,
  isSentMessage,
  RECORD_START,
  type SentMessage,
  sentMessageOf,
} from './record.js';
import type { DomainCatalog, ExchangeOptions, ReturnedFile } from './types.js';

const LOCALE_FIELD = 'X-Lexipo-Locale';
/** Joined by `/`, which no domain's name can hold. */
const DOMAINS_FIELD = 'X-Lexipo-Domains';
/** How many entries went out with a record. */
const RECORDS_FIELD = 'X-Lexipo-Records';

/** In base64, because an editor may wrap or trim a comment at its blanks. */
function recordComment(domain: number, message: SentMessage): string {
  const { msgid: _msgid, msgidPlural: _plural, ...rest } = message;
  const bytes = new TextEncoder().encode(JSON.stringify({ domain: domain || undefined, ...rest }));
  return RECORD_START + toBase64(bytes);
}

/** The catalog whose header the file gets. A PO file has one plural rule. */
function leadingCatalog(catalogs: readonly DomainCatalog[]): Catalog | undefined {
  const withPlurals = catalogs.filter(({ catalog }) =>
    catalog.entries.some((entry) => !entry.obsolete && entry.msgidPlural !== undefined),
  );
  const formsOf = ({ catalog }: DomainCatalog): string => {
    const rule = pluralRuleOf(catalog.header.pluralForms);
    return [rule.nplurals, ...[...Array(200).keys(), 1_000_000].map(rule.index)].join();
  };
  const [first = catalogs[0], ...others] = withPlurals;
  const other = first && others.find((each) => formsOf(each) !== formsOf(first));
  if (first && other) {
    const message = `${quoted(first.domain)} and ${quoted(other.domain)} have different plural rules, so they cannot share a PO file; put {domain} in its name`;
    fail('exchange-format', message);
  }
  return first?.catalog;
}

export function encodeExportedPo(
  catalogs: readonly DomainCatalog[],
  { locale }: ExchangeOptions,
): Uint8Array {
  const keys = new Set<string>();
  const entries: Entry[] = [];
  for (const [index, { domain, catalog }] of catalogs.entries()) {
    for (const entry of catalog.entries.filter(({ obsolete }) => !obsolete)) {
      // Two domains may have the same message, and a PO file may hold it only once.
      let { msgctxt } = entry;
      while (keys.has(messageKey(entry.msgid, msgctxt))) msgctxt = `${msgctxt ?? ''}[${domain}]`;
      keys.add(messageKey(entry.msgid, msgctxt));
      const extractedComments = entry.extractedComments.filter((comment) => !isRecord(comment));
      if (index > 0 || entry.translated || entry.comments.length > 0) {
        extractedComments.push(recordComment(index, sentMessageOf(entry)));
      }
      entries.push(new Entry({ ...entry.toJSON(), msgctxt, extractedComments }));
    }
  }
  const file = new Catalog({ header: leadingCatalog(catalogs)?.header.fields(), charset: 'UTF-8' });
  const records = entries.filter((entry) => entry.extractedComments.some(isRecord));
  file.header.language ??= locale;
  file.header.set(LOCALE_FIELD, locale);
  file.header.set(DOMAINS_FIELD, catalogs.map(({ domain }) => domain).join('/'));
  file.header.set(RECORDS_FIELD, String(records.length));
  file.setItems([...file.items, ...entries]);
  return encodePo(file);
}

/** What an entry's record says, with the number of its domain. */
function sentOf(entry: Entry): { domain: number; message: SentMessage } {
  const { msgctxt, msgid, msgidPlural } = entry;
  const comment = entry.extractedComments.find(isRecord);
  if (!comment) {
    const msgstr = entry.msgstr.map(() => '');
    return { domain: 0, message: { msgctxt, msgid, msgidPlural, msgstr } };
  }
  const { domain = 0, ...rest } = Object(decodeRecord(comment));
  const message = { ...rest, msgid, msgidPlural };
  if (Number.isInteger(domain) && isSentMessage(message)) return { domain, message };
  const problem = `the comment "${RECORD_START}" of ${quoted(msgid)} is damaged; delete that line`;
  return fail('exchange-broken', problem, entry.location);
}

/** An editor adds or drops empty forms to fit the rule. That is no edit. */
function returnedEntry(entry: Entry, { msgctxt, msgstr }: SentMessage): Entry {
  const length = Math.max(entry.msgstr.length, msgstr.length);
  const isSame = Array.from({ length }).every(
    (_, at) => (entry.msgstr[at] ?? '') === (msgstr[at] ?? ''),
  );
  const extractedComments = entry.extractedComments.filter((comment) => !isRecord(comment));
  return entry.clone({ msgctxt, extractedComments, msgstr: isSame ? msgstr : entry.msgstr });
}

export function parseReturnedPo(bytes: Uint8Array, filename: string | undefined): ReturnedFile {
  const file = parsePo(bytes, { filename });
  const { header, headerEntry, diagnostics } = file;
  const duplicates = file.duplicates();
  if (duplicates.length > 0) throw new LexipoError(duplicates);
  if (file.entries.length === 0) fail('exchange-broken', 'it has no messages');

  const locale = header.get(LOCALE_FIELD);
  const domains = header.get(DOMAINS_FIELD)?.split('/');
  const hasRecords = file.entries.some((entry) => entry.extractedComments.some(isRecord));
  if (!hasRecords && header.get(RECORDS_FIELD) !== '0') {
    if (domains && domains.length > 1) {
      fail(
        'exchange-ambiguous',
        `it has lost the comments "${RECORD_START}" that tell its domains apart`,
      );
    }
    const plain = { domain: domains?.[0], locale, sent: undefined, returned: file };
    return { catalogs: [plain], diagnostics };
  }

  const active = file.entries.filter(({ obsolete }) => !obsolete);
  const pairs = active.map((entry) => ({ entry, ...sentOf(entry) }));
  const catalogOf = (entries: Entry[]): Catalog => {
    const catalog = new Catalog({ filename });
    catalog.setItems(headerEntry ? [headerEntry, ...entries] : entries);
    catalog.diagnostics.push(...diagnostics);
    return catalog;
  };
  // Some tools drop the header fields that they do not know. Then the domains have no names.
  const catalogs = [...new Set(pairs.map(({ domain }) => domain))].map((index) => {
    const own = pairs.filter(({ domain }) => domain === index);
    const sent = catalogOf(own.map(({ message }) => entryOf(message)));
    const returned = catalogOf(own.map(({ entry, message }) => returnedEntry(entry, message)));
    return { domain: domains?.[index], locale, sent, returned };
  });
  return { catalogs, diagnostics };
}
