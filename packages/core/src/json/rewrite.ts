// Other programs add their own keys to a JSON catalog. The model has no place for those, so an
// edit carries them over from the file as it was.

import { decodeText, parseJson } from '@lexipo/utils';
import { addToGroup } from '@lexipo/utils/internal';
import type { Catalog } from '../model/catalog.js';
import { parseJsonCatalog } from './parse.js';
import type { CatalogJson, ElementJson } from './shape.js';
import { toJson } from './stringify.js';

const CATALOG_KEYS = ['header', 'extras'];
const ELEMENT_KEYS = [
  'msgid',
  'msgid_plural',
  'msgstr',
  'context',
  'comment',
  'flags',
  'reference',
  'extracted_comment',
  'auto_comment',
  'previous',
];

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** `fresh` in the key order of `old`, with the keys of `old` that are not ours to remove. */
function overlay<Value extends object>(old: Value, fresh: Value, ownKeys: string[]): Value {
  const kept = Object.entries(old).filter(
    ([key]) => Object.hasOwn(fresh, key) || !ownKeys.includes(key),
  );
  return { ...Object.fromEntries(kept), ...fresh };
}

function keyOf({ context, msgid }: ElementJson): string {
  const text = (lines: unknown): string | null => (lines == null ? null : [lines].flat().join(''));
  return JSON.stringify([text(context), text(msgid)]);
}

function elementsByKey({ elements, extras }: CatalogJson): Map<string, ElementJson[]> {
  const obsolete = (extras ?? []).flatMap((extra) => extra.obsolete ?? []);
  const byKey = new Map<string, ElementJson[]>();
  for (const element of [...elements, ...obsolete].reverse()) {
    addToGroup(byKey, keyOf(element), element);
  }
  return byKey;
}

function carryOver(written: CatalogJson, read: CatalogJson, edited: CatalogJson): CatalogJson {
  const writtenByKey = elementsByKey(written);
  const readByKey = elementsByKey(read);
  const restore = (element: ElementJson): ElementJson => {
    const key = keyOf(element);
    const old = writtenByKey.get(key)?.pop();
    if (!old) return element;
    return same(readByKey.get(key)?.pop(), element) ? old : overlay(old, element, ELEMENT_KEYS);
  };
  const elements = edited.elements.map(restore);
  for (const extra of edited.extras ?? []) extra.obsolete &&= restore(extra.obsolete);
  // Some writers list the header among the elements too.
  const headers = writtenByKey.get(keyOf({ msgid: '', msgstr: '' })) ?? [];
  const merged = overlay(written, { ...edited, elements: [...headers, ...elements] }, CATALOG_KEYS);
  const headerOf = (json: CatalogJson): unknown => [json.domain, json.meta, json.header];
  if (!same(headerOf(read), headerOf(edited))) return merged;
  const { domain, meta, meta_keys, header } = written;
  return { ...merged, domain, meta, meta_keys, header };
}

/**
 * Writes an edited catalog as a new version of the JSON file that it was read from. The file keeps
 * its indentation, its line ends and the keys that other programs added; with no change, its bytes.
 *
 * @param reformat Whether to indent by two spaces, whatever the file did.
 * @throws What {@link parseJsonCatalog} throws for `original`.
 * @example
 * const catalog = parseJsonCatalog(bytes);
 * catalog.add({ msgid: 'Open', msgstr: 'Openen' });
 * const edited = rewriteJson(bytes, catalog);
 */
export function rewriteJson(original: Uint8Array, catalog: Catalog, reformat = false): Uint8Array {
  const text = decodeText(original);
  const written = parseJson(text) as CatalogJson;
  const read = toJson(parseJsonCatalog(written));
  const edited = toJson(catalog);
  if (!reformat && same(read, edited)) return original;
  const indent = reformat ? 2 : /[\r\n]([ \t]+)"/.exec(text)?.[1];
  const json = `${JSON.stringify(carryOver(written, read, edited), undefined, indent)}\n`;
  return new TextEncoder().encode(text.includes('\r\n') ? json.replaceAll('\n', '\r\n') : json);
}
