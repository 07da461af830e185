// The record of what was sent, which travels inside an XLSX or XLIFF file. It is the base of the
// three-way merge when the file comes back, perhaps after several releases: only add to its shape.
import type { Entry } from '@lexipo/core';
import { decodeText, fail } from '@lexipo/utils';
import { fromBase64, gunzip, gzip, toBase64 } from './packing.js';

/** A message as it went out. */
export interface SentMessage {
  msgctxt?: string | undefined;
  msgid: string;
  msgidPlural?: string | undefined;
  msgstr: string[];
  fuzzy?: boolean | undefined;
  comments?: string[] | undefined;
}

export interface SentDomain {
  domain: string;
  locale: string;
  pluralForms?: string | undefined;
  messages: SentMessage[];
}

export function sentMessageOf(entry: Entry): SentMessage {
  const { msgctxt, msgid, msgidPlural, msgstr, fuzzy, comments } = entry;
  const rare = { fuzzy: fuzzy || undefined, comments: comments.length > 0 ? comments : undefined };
  return { msgctxt, msgid, msgidPlural, msgstr, ...rare };
}

/** What a record starts with. */
export const RECORD_START = 'lexipo-sent:';

/**
 * The record is gzipped and in base64. As plain text, a translator's "replace all" would change it
 * too, and the replaced translations would then count as unchanged.
 */
export function stringifyRecord(domains: readonly SentDomain[]): string {
  const json = new TextEncoder().encode(JSON.stringify({ lexipo: 1, domains }));
  return RECORD_START + toBase64(gzip(json));
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isOptionalText = (value: unknown): boolean => value === undefined || isText(value);

export function isSentMessage(value: unknown): value is SentMessage {
  const { msgctxt, msgid, msgidPlural, msgstr, fuzzy = false, comments = [] } = Object(value);
  return (
    isText(msgid) &&
    [msgctxt, msgidPlural].every(isOptionalText) &&
    (msgid !== '' || msgctxt !== undefined) &&
    isTexts(msgstr) &&
    (msgidPlural === undefined ? msgstr.length === 1 : msgstr.length > 0) &&
    typeof fuzzy === 'boolean' &&
    isTexts(comments)
  );
}

function isSentDomain(value: unknown): value is SentDomain {
  const { domain, locale, pluralForms, messages } = Object(value);
  const hasMessages = Array.isArray(messages) && messages.every(isSentMessage);
  return isText(domain) && isText(locale) && isOptionalText(pluralForms) && hasMessages;
}

/** The JSON in a record's text; undefined if that is damaged. */
export function decodeRecord(
  text: string,
  unpack = (bytes: Uint8Array): Uint8Array => bytes,
): unknown {
  try {
    return JSON.parse(decodeText(unpack(fromBase64(text.trim().slice(RECORD_START.length)))));
  } catch {
    return undefined;
  }
}

export const isRecord = (text: string): boolean => text.trimStart().startsWith(RECORD_START);

export function parseRecord(text: string): SentDomain[] {
  const { lexipo: version, domains } = Object(decodeRecord(text, gunzip));
  if (version === 1 && Array.isArray(domains) && domains.every(isSentDomain)) return domains;
  const message =
    version > 1
      ? 'a newer release of lexipo exported this file'
      : 'its record of what was sent is damaged; export a new file, and copy the translations into that';
  return fail('exchange-broken', message);
}
