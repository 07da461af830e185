import { type Diagnostic, quoted } from '@lexipo/utils';
import { refuseMixedCharsets } from '../contradicted-charset.js';
import { checkSingleDomain } from '../layout/arrange.js';
import { Catalog } from '../model/catalog.js';
import { sameStrings } from '../model/comments.js';
import { Entry } from '../model/entry.js';
import { IncludeDirective, type Item, RawText } from '../model/items.js';
import { widenCharset } from '../update/charset.js';
import { type Definition, type Definitions, joinDefinitions } from './join-definitions.js';

/** How {@link concatenateCatalogs} treats a message that is defined more than once. */
export interface ConcatenateOptions {
  /** Takes the first reviewed translation, or else the first entry, instead of joining them. */
  useFirst?: boolean;
  /** Gets a warning for each message whose translations differ, unless `useFirst` is set. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
}

/** How `msgcat` names a file where it joins texts: `nl.po (shop 1.0)`. */
function labelOf({ filename = '', header }: Catalog): string {
  const name = filename.replace(/^.*[\\/]/, '');
  const project = header.get('Project-Id-Version');
  return project ? `${name} (${project})` : name;
}

const isReviewed = ({ entry }: Definition): boolean =>
  Boolean(entry.msgstr[0]) && (entry.isHeader || !entry.fuzzy);

function describeDifferences(definitions: readonly Definition[], isJoined: boolean): Diagnostic[] {
  const [first, ...others] = definitions
    .map(({ entry }) => entry)
    .filter((entry) => entry.translated);
  const different = first && others.find((entry) => !sameStrings(entry.msgstr, first.msgstr));
  if (!first || !different || first.isHeader) return [];
  const outcome = isJoined ? 'they are joined, and fuzzy' : 'the fuzzy ones are left out';
  const message = `${quoted(first.msgid)} has different translations; ${outcome}`;
  const notes = [{ message: 'another one is here', ...first.location }];
  return [
    { code: 'cat-translations-differ', severity: 'warning', message, ...different.location, notes },
  ];
}

function combine(definitions: Definitions, { useFirst, onDiagnostic }: ConcatenateOptions): Entry {
  const [reviewed, ...others] = definitions.filter(isReviewed);
  const candidates: Definitions = reviewed ? [reviewed, ...others] : definitions;
  const first = candidates[0].entry;
  if (useFirst || definitions.length === 1) return first.clone();
  const entry = candidates.length === 1 ? first.clone() : joinDefinitions(candidates);
  const isJoined = !sameStrings(entry.msgstr, first.msgstr);
  for (const diagnostic of describeDifferences(definitions, isJoined)) onDiagnostic?.(diagnostic);
  return entry;
}

/** As in `msgcat`, catalogs in different charsets all become UTF-8. */
function inOneCharset(catalogs: readonly Catalog[]): {
  charset: string;
  headers: (Entry | undefined)[];
} {
  const declared = catalogs.filter(({ header }) => header.charset !== undefined);
  const charsets = new Set(declared.map(({ charset }) => charset));
  const [charset = 'UTF-8'] = charsets.size === 1 ? charsets : [];
  const headers = catalogs.map((catalog) => {
    const copy = new Catalog();
    copy.headerEntry = catalog.headerEntry?.clone();
    if (charsets.size > 1 && copy.header.charset) copy.header.charset = charset;
    return copy.headerEntry;
  });
  return { charset, headers };
}

/**
 * One catalog with the messages of all, as `msgcat` and `msguniq` make it. A reviewed translation
 * beats a fuzzy or empty one, and different ones are joined in a fuzzy entry. A message that is
 * defined once keeps its bytes. The given catalogs do not change.
 *
 * @throws A `LexipoError` if `domain` lines divide one of the catalogs, or if one must be converted
 * and its bytes contradict its charset.
 * @example
 * const all = concatenateCatalogs([shop, admin], { useFirst: true });
 */
export function concatenateCatalogs(
  catalogs: readonly Catalog[],
  options: ConcatenateOptions = {},
): Catalog {
  const { charset, headers } = inOneCharset(catalogs);
  const parts = new Map<string, Definitions | Item>();
  for (const [index, catalog] of catalogs.entries()) {
    checkSingleDomain(catalog);
    const label = labelOf(catalog);
    const { headerEntry } = catalog;
    for (const item of catalog.items) {
      if (item instanceof IncludeDirective) parts.set(`include ${item.path}`, item);
      else if (item instanceof RawText) {
        // A copy of an entry holds the comments that a directive had split from it.
        if (!item.owner) parts.set(`text ${item.text}`, item);
      } else {
        const entry = (item === headerEntry && headers[index]) || item;
        const definitions = parts.get(`message ${entry.key}`) as Definition[] | undefined;
        if (definitions) definitions.push({ entry, label });
        else parts.set(`message ${entry.key}`, [{ entry, label }]);
      }
    }
  }
  const items = [...parts.values()].map((part) =>
    Array.isArray(part) ? combine(part, options) : part,
  );
  const rankOf = (item: Item): number => {
    if (item instanceof Entry && item.isHeader) return 0;
    return item instanceof Entry && item.obsolete ? 2 : 1;
  };
  const result = new Catalog({ lineEnd: catalogs[0]?.lineEnd });
  result.setItems(items.sort((a, b) => rankOf(a) - rankOf(b)));
  result.bom = charset.startsWith('UTF-16');
  result.markReadAs(charset);
  widenCharset(result);
  refuseMixedCharsets(catalogs, result.charset);
  return result;
}
