import { refuseContradictedCharset } from '../contradicted-charset.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { IncludeDirective, type Item, RawText } from '../model/items.js';
import type { CatalogJson, ElementJson, ExtraJson } from './shape.js';

function commentsOf(entry: Entry): Partial<ElementJson> {
  const { comments, flags, references, extractedComments, previous } = entry.view();
  const json: Partial<ElementJson> = {};
  if (comments.length > 0) json.comment = [...comments];
  if (flags.length > 0) json.flags = [...flags];
  if (references.length > 0) {
    // Text::PO has one string, which cannot tell a space in a name from one between names.
    const isPlain = references.every((reference) => /^[^\s\u2068]+$/.test(reference));
    json.reference = isPlain ? references.join(' ') : [...references];
  }
  if (extractedComments.length > 0) json.extracted_comment = [...extractedComments];
  if (previous) {
    json.previous = { msgid: previous.msgid };
    if (previous.msgidPlural !== undefined) json.previous.msgid_plural = previous.msgidPlural;
    if (previous.msgctxt !== undefined) json.previous.context = previous.msgctxt;
  }
  return json;
}

function toElement(entry: Entry): ElementJson {
  const { msgid, msgidPlural, msgstr, msgctxt } = entry;
  const element: ElementJson =
    msgidPlural === undefined
      ? { msgid, msgstr: msgstr[0] ?? '' }
      : { msgid, msgid_plural: msgidPlural, msgstr: [...msgstr] };
  if (msgctxt !== undefined) element.context = msgctxt;
  return Object.assign(element, commentsOf(entry));
}

function toExtra(item: Item, position: number): ExtraJson {
  if (item instanceof Entry) return { position, obsolete: toElement(item) };
  if (item instanceof IncludeDirective) return { position, include: item.path };
  return { position, text: item.text.replace(/\r\n?/g, '\n') };
}

function headerOf(entry: Entry, fields: ReadonlyMap<string, string>): Partial<ElementJson> {
  const rebuilt = [...fields].map(([name, value]) => `${name}: ${value}\n`).join('');
  const msgstr = entry.msgstr[0] ?? '';
  return { ...commentsOf(entry), ...((msgstr !== rebuilt || msgstr === '') && { msgstr }) };
}

/** The catalog with its active entries in any form, so that they can be converted one by one. */
function outline<Element>(
  catalog: Catalog,
  convert: (entry: Entry) => Element,
): Omit<CatalogJson, 'elements'> & { elements: Element[] } {
  refuseContradictedCharset(catalog);
  const { headerEntry } = catalog;
  const fields = new Map<string, string>();
  for (const [name, value] of catalog.header.fields())
    if (!fields.has(name)) fields.set(name, value);
  const header = headerEntry ? headerOf(headerEntry, fields) : {};
  const elements: Element[] = [];
  const extras: ExtraJson[] = [];
  for (const item of catalog.items) {
    // Comments that have an owner are written with it.
    if (item === headerEntry || (item instanceof RawText && item.owner)) continue;
    if (item instanceof Entry && !item.obsolete) elements.push(convert(item));
    else extras.push(toExtra(item, elements.length));
  }
  return {
    domain: catalog.domain ?? null,
    meta: Object.fromEntries(fields),
    meta_keys: [...fields.keys()],
    ...(Object.keys(header).length > 0 && { header }),
    elements,
    ...(extras.length > 0 && { extras }),
  };
}

/**
 * The catalog as plain data in Text::PO's shape, with extra keys for what that shape would lose.
 *
 * @throws A `LexipoError` if it was read from bytes that contradict their charset.
 */
export function toJson(catalog: Catalog): CatalogJson {
  return outline(catalog, toElement);
}

/** The options of {@link stringifyJson}. */
export interface StringifyJsonOptions {
  /** Indents the JSON. True by default. */
  pretty?: boolean;
}

const ELEMENTS_PER_PART = 500;

/** `JSON.stringify(toJson(catalog))` in parts, so that a large catalog is never held twice. */
export function writeJson(
  catalog: Catalog,
  { pretty = true }: StringifyJsonOptions,
  output: (text: string) => void,
): void {
  const json = outline(catalog, (entry) => entry);
  const stringify = (value: object): string => JSON.stringify(value, undefined, pretty ? 2 : 0);
  const [open, close] = pretty ? ['\n  "elements": [', '\n  ]'] : ['"elements":[', ']'];
  const frame = stringify({ ...json, elements: [] });
  const split = frame.indexOf(open) + open.length;
  output(frame.slice(0, split));
  for (let start = 0; start < json.elements.length; start += ELEMENTS_PER_PART) {
    const elements = json.elements.slice(start, start + ELEMENTS_PER_PART).map(toElement);
    const part = stringify({ elements });
    output((start > 0 ? ',' : '') + part.slice(1 + open.length, part.lastIndexOf(close)));
  }
  output(`${json.elements.length > 0 ? close : ']'}${frame.slice(split + 1)}\n`);
}

/**
 * The JSON text of {@link toJson}, with a final newline.
 *
 * @throws What `toJson` throws.
 * @example
 * stringifyJson(parsePo(text), { pretty: false });
 */
export function stringifyJson(catalog: Catalog, options: StringifyJsonOptions = {}): string {
  let text = '';
  writeJson(catalog, options, (part) => {
    text += part;
  });
  return text;
}
