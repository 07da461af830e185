import { parseLocale } from '@lexipo/utils';
import { commentOf } from '../answers.js';
import { type SentDomain, stringifyRecord } from '../record.js';
import type { DomainCatalog, ExchangeOptions } from '../types.js';
import { type Outgoing, prepareExport, type Unit } from '../units.js';
import {
  escapeAttribute,
  escapeText,
  hex4,
  NOT_XML,
  refuseLargeXml,
  XML_DECLARATION,
} from '../xml.js';

/** In XLIFF 1.2, the type of a placeholder that stands for a character which XML cannot hold. */
export const CODE_POINT_TYPE = 'x-code-point';

const SCRIPTS_OF_MODIFIERS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
]);

/** `sr_RS@latin` is `sr-Latn-RS`. A name that is no locale is `und`, for "undetermined". */
export function languageTagOf(locale: string): string {
  const { language, script, territory, variant, modifier = '' } = parseLocale(locale) ?? {};
  if (!language || /^[A-Z]/.test(language)) return 'und';
  const parts = [language, script ?? SCRIPTS_OF_MODIFIERS.get(modifier), territory, variant];
  return parts.filter(Boolean).join('-').replaceAll('_', '-');
}

/** Text, with an element in place of each character that XML cannot hold. */
function content(text: string, codePoint: (hex: string, index: number) => string): string {
  const characters = text.match(NOT_XML) ?? [];
  const pieces = text.split(NOT_XML).map((piece, index) => {
    const character = characters[index];
    return escapeText(piece) + (character === undefined ? '' : codePoint(hex4(character), index));
  });
  return pieces.join('');
}

/** What the translator is told about a unit, by who or what it comes from. */
function notesOf(unit: Unit, { note }: Outgoing): [from: string, text: string][] {
  const { msgctxt } = unit.message;
  const notes: [string, string][] = [
    ['context', msgctxt ? `Context: ${msgctxt}` : ''],
    ['counts', unit.counts && `Counts: ${unit.counts}`],
    ['developer', note],
    ['translator', commentOf(unit)],
  ];
  return notes.filter(([, text]) => text !== '');
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** The lines of an element, or none if it would be empty. */
function element(name: string, attributes: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`<${name}${attributes}>`, ...indented(lines), `</${name}>`] : [];
}

function locationGroup(reference: string): string {
  const [, file = reference, line] = /^(.*):(\d+)$/.exec(reference) ?? [];
  const context = (type: string, text: string): string =>
    `<context context-type="${type}">${escapeText(text)}</context>`;
  const contexts = context('sourcefile', file) + (line ? context('linenumber', line) : '');
  return `<context-group purpose="location">${contexts}</context-group>`;
}

function transUnit(unit: Unit, message: Outgoing): string[] {
  const text = (value: string): string =>
    content(
      value,
      (hex, index) => `<ph id="${index + 1}" ctype="${CODE_POINT_TYPE}">U+${hex}</ph>`,
    );
  let state = unit.target === '' ? 'needs-translation' : 'translated';
  if (unit.isSuggestion) state = 'needs-review-translation';
  return element('trans-unit', ` id="${unit.id}" xml:space="preserve"`, [
    `<source>${text(unit.source)}</source>`,
    `<target state="${state}">${text(unit.target)}</target>`,
    ...message.references.map(locationGroup),
    ...notesOf(unit, message).map(
      ([from, note]) => `<note from="${from}">${escapeText(note)}</note>`,
    ),
  ]);
}

function unit20(unit: Unit, message: Outgoing): string[] {
  const text = (value: string): string => content(value, (hex) => `<cp hex="${hex}"/>`);
  const locations = message.references.map((reference) => ['location', reference]);
  const notes = [...notesOf(unit, message), ...locations].map(
    ([category, note = '']) => `<note category="${category}">${escapeText(note)}</note>`,
  );
  const state = unit.target === '' || unit.isSuggestion ? 'initial' : 'translated';
  return element('unit', ` id="${unit.id}"`, [
    ...element('notes', '', notes),
    ...element('segment', ` state="${state}"`, [
      `<source xml:space="preserve">${text(unit.source)}</source>`,
      `<target xml:space="preserve">${text(unit.target)}</target>`,
    ]),
  ]);
}

/** The units of messages, with the forms of each plural in a group. */
function body(messages: readonly Outgoing[], groupType: string, write: typeof unit20): string[] {
  return messages.flatMap((message) => {
    const lines = message.units.flatMap((unit) => write(unit, message));
    const isPlural = message.units[0]?.message.msgidPlural !== undefined;
    return isPlural ? element('group', ` id="${message.id}" ${groupType}`, lines) : lines;
  });
}

/**
 * A `<file>` for each domain. The record of what was sent is its skeleton, which is where XLIFF
 * keeps what the exporting tool needs back. Each has its own, since agencies split files there.
 */
function encode(
  catalogs: readonly DomainCatalog[],
  { locale }: ExchangeOptions,
  rootAttributes: string,
  file: (sent: SentDomain, skeleton: string, messages: Outgoing[], index: number) => string[],
): Uint8Array {
  const files = catalogs.flatMap((catalog, index) => {
    const { record, messages } = prepareExport([catalog], locale);
    const skeleton = stringifyRecord(record);
    return record.flatMap((sent) => file(sent, skeleton, messages.flat(), index));
  });
  const lines = [`<xliff${rootAttributes}>`, ...indented(files), '</xliff>'];
  const bytes = new TextEncoder().encode(`${XML_DECLARATION}${lines.join('\n')}\n`);
  refuseLargeXml(bytes.length);
  return bytes;
}

export function encodeXliff12(
  catalogs: readonly DomainCatalog[],
  options: ExchangeOptions,
): Uint8Array {
  const { locale, sourceLanguage = 'en' } = options;
  const root = ' version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"';
  const languages = `source-language="${languageTagOf(sourceLanguage)}" target-language="${languageTagOf(locale)}"`;
  return encode(catalogs, options, root, ({ domain }, skeleton, messages) =>
    element('file', ` original="${escapeAttribute(domain)}" datatype="po" ${languages}`, [
      `<header><skl><internal-file form="text/plain">${skeleton}</internal-file></skl></header>`,
      '<body>',
      ...indented(body(messages, 'restype="x-gettext-plurals"', transUnit)),
      '</body>',
    ]),
  );
}

export function encodeXliff20(
  catalogs: readonly DomainCatalog[],
  options: ExchangeOptions,
): Uint8Array {
  const { locale, sourceLanguage = 'en' } = options;
  const languages = `srcLang="${languageTagOf(sourceLanguage)}" trgLang="${languageTagOf(locale)}"`;
  const root = ` version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" ${languages}`;
  return encode(catalogs, options, root, ({ domain }, skeleton, messages, index) => {
    const units = body(messages, 'type="gettext:plurals"', unit20);
    return element('file', ` id="f${index + 1}" original="${escapeAttribute(domain)}"`, [
      `<skeleton>${skeleton}</skeleton>`,
      // The schema demands a unit or a group.
      ...(units.length > 0 ? units : ['<group id="empty"/>']),
    ]);
  });
}
