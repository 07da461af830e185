import { checkInputSize, fail, inFile, parseJson, quoted } from '@lexipo/utils';
import { isFromLogReport } from '../layout/log-report.js';
import { Catalog } from '../model/catalog.js';
import { Entry, type EntryInit } from '../model/entry.js';
import { foldHeaderName, headerLine, normalizeHeaderName } from '../model/header.js';
import { IncludeDirective, type Item, RawText } from '../model/items.js';
import { MAX_NPLURALS } from '../plural/limits.js';
import { parsePo } from '../po/parse.js';
import { splitFlags, splitReferences } from '../po/parse-comments.js';

type JsonObject = Record<string, unknown>;

const UNNAMED_FIELD = 'X-Unnamed';

function wrong(path: string, expected: string): never {
  return fail('json-shape', `not a JSON catalog: ${path} must be ${expected}`);
}

function asObject(value: unknown, path: string): JsonObject {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? (value as JsonObject) : wrong(path, 'an object');
}

function asList(value: unknown, path: string): unknown[] {
  return Array.isArray(value) ? value : wrong(path, 'an array');
}

/** Perl writes a string that looks like a number as a number. */
function asString(value: unknown, path: string): string {
  if (typeof value === 'string') return value;
  return typeof value === 'number' ? String(value) : wrong(path, 'a string');
}

function asText(value: unknown, path: string): string {
  if (!Array.isArray(value)) return asString(value, path);
  return value.map((line) => asString(line, path)).join('');
}

function optionalText(value: unknown, path: string): string | undefined {
  return value == null ? undefined : asText(value, path);
}

function asStrings(value: unknown, path: string, split: (text: string) => string[]): string[] {
  if (value == null || value === '') return [];
  if (!Array.isArray(value)) return split(asString(value, path));
  return value.map((text) => asString(text, path));
}

const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

function commentsOf(json: JsonObject, path: string): Partial<EntryInit> {
  const previous = json.previous == null ? undefined : asObject(json.previous, `${path}.previous`);
  const extracted = json.extracted_comment ?? json.auto_comment;
  return {
    comments: asStrings(json.comment, `${path}.comment`, splitLines),
    extractedComments: asStrings(extracted, `${path}.extracted_comment`, splitLines),
    flags: asStrings(json.flags, `${path}.flags`, splitFlags),
    references: asStrings(json.reference, `${path}.reference`, splitReferences),
    previous: previous && {
      msgctxt: optionalText(previous.context, `${path}.previous.context`),
      msgid: asText(previous.msgid, `${path}.previous.msgid`),
      msgidPlural: optionalText(previous.msgid_plural, `${path}.previous.msgid_plural`),
    },
  };
}

function toEntry(value: unknown, path: string, obsolete: boolean): Entry {
  const json = asObject(value, path);
  const msgidPlural = optionalText(json.msgid_plural, `${path}.msgid_plural`);
  const forms =
    msgidPlural !== undefined && Array.isArray(json.msgstr) ? json.msgstr : [json.msgstr];
  if (forms.length > MAX_NPLURALS) wrong(`${path}.msgstr`, `at most ${MAX_NPLURALS} forms`);
  const entry = new Entry({
    msgid: asText(json.msgid, `${path}.msgid`),
    msgctxt: optionalText(json.context, `${path}.context`),
    msgidPlural,
    msgstr: forms.map((form) => optionalText(form, `${path}.msgstr`) ?? ''),
    obsolete,
    ...commentsOf(json, path),
  });
  if (msgidPlural !== undefined && isFromLogReport(entry)) entry.unfoldPlural();
  return entry;
}

/** The fields in the order of `meta_keys`, then any that it does not list. */
function fieldsOf(json: JsonObject): [string, string][] {
  const fields = Object.entries(asObject(json.meta ?? {}, 'meta')).map(
    ([name, value]): [string, string] => [name, optionalText(value, `meta.${name}`) ?? ''],
  );
  const keys = asStrings(json.meta_keys, 'meta_keys', splitLines);
  const ranks = new Map(keys.map((key, rank) => [foldHeaderName(key), rank]));
  const rankOf = (name: string): number => ranks.get(foldHeaderName(name)) ?? keys.length;
  return fields.sort(([a], [b]) => rankOf(a) - rankOf(b));
}

/** Text::PO writes an empty name for a field that it does not know, such as `X-Generator`. */
function withNames(fields: [string, string][], catalog: Catalog): [string, string][] {
  return fields.map(([name, value]) => {
    if (name.trim() !== '') return [name, value];
    const message = `the header value ${quoted(value)} has no name, and is kept as ${UNNAMED_FIELD}`;
    const file = catalog.filename;
    catalog.diagnostics.push({ code: 'json-unnamed-field', severity: 'warning', message, file });
    return [UNNAMED_FIELD, value];
  });
}

function addHeader(catalog: Catalog, json: JsonObject): void {
  const fields = fieldsOf(json);
  if (json.header == null && fields.length === 0) return;
  const header = asObject(json.header ?? {}, 'header');
  const exactText = optionalText(header.msgstr, 'header.msgstr');
  const entry = catalog.add({ msgid: '', msgstr: exactText, ...commentsOf(header, 'header') });
  // The exact text only stands while `meta`, which people may edit, agrees with it.
  const exact = new Map(catalog.header.fields().reverse());
  const agrees = exact.size === fields.length && fields.every(([k, v]) => exact.get(k) === v);
  if (agrees) return;
  const spell = (name: string): string =>
    /^[a-z_]+_[a-z]+$/.test(name) ? normalizeHeaderName(name) : name;
  const lines = withNames(fields, catalog).map(([name, value]) => headerLine(spell(name), value));
  entry.msgstr = [lines.map((line) => `${line}\n`).join('')];
}

/** Raw text is written as it is, so it must not be able to bring in an entry. */
function toRawText(value: unknown, path: string): RawText {
  const text = asString(value, path);
  const { items } = parsePo(text, { tolerant: true });
  const [item] = items;
  if (items.length !== 1 || !(item instanceof RawText)) wrong(path, 'text that holds no entry');
  return new RawText(text, item.kind);
}

function toItem(extra: JsonObject, path: string): Item {
  if (extra.obsolete != null) return toEntry(extra.obsolete, `${path}.obsolete`, true);
  if (extra.include != null)
    return new IncludeDirective(asString(extra.include, `${path}.include`));
  return toRawText(extra.text, `${path}.text`);
}

function itemsOf(json: JsonObject): Item[] {
  const elements = asList(json.elements, 'elements').map((element, index) => ({
    order: index,
    item: toEntry(element, `elements[${index}]`, false) as Item,
  }));
  const extras = asList(json.extras ?? [], 'extras').map((value, index) => {
    const extra = asObject(value, `extras[${index}]`);
    const position = typeof extra.position === 'number' ? extra.position : elements.length;
    return { order: position - 0.5, item: toItem(extra, `extras[${index}]`) };
  });
  return [...elements, ...extras].sort((a, b) => a.order - b.order).map(({ item }) => item);
}

/**
 * Reads Text::PO's JSON: its text, its bytes, or the parsed value.
 *
 * @throws A `LexipoError` for text that is not JSON or is too large, and `json-shape` for JSON that
 * is no catalog.
 * @example
 * parseJsonCatalog('{"elements": [{"msgid": "Yes", "msgstr": "Ja"}]}').get('Yes');
 */
export function parseJsonCatalog(
  input: string | Uint8Array | object,
  { filename }: { filename?: string } = {},
): Catalog {
  const isUnparsed = typeof input === 'string' || input instanceof Uint8Array;
  if (isUnparsed) checkInputSize(input.length, filename);
  return inFile(filename, () => {
    const json = asObject(isUnparsed ? parseJson(input) : input, 'the top level');
    const items = itemsOf(json);
    const catalog = new Catalog({ filename });
    addHeader(catalog, json);
    // Some writers list the header among the elements as well.
    const isRepeat = (item: Item): boolean =>
      catalog.items.length > 0 && item instanceof Entry && item.isHeader;
    catalog.setItems([...catalog.items, ...items.filter((item) => !isRepeat(item))]);
    if (json.domain) catalog.domain = asString(json.domain, 'domain');
    return catalog;
  });
}
