import type { Catalog, ElementJson, Entry } from '@lexipo/core';
import { outputPluralForms } from '@lexipo/core/internal';
import type { Options } from './options.js';

function elementOf({ msgctxt: context, msgid, msgidPlural, msgstr }: Entry): ElementJson {
  if (msgidPlural === undefined) return { context, msgid, msgstr: msgstr[0]! };
  // The key marks `msgstr` as a list of forms. Its text is already in the code that asks.
  return { context, msgid, msgid_plural: '', msgstr };
}

/** The kinds of module that a catalog can become. */
export type ModuleFormat = 'module' | 'commonjs';

/** Compilers disagree on whether a default import means `module.exports` or its `default`. */
const OWN_DEFAULT = "Object.defineProperty(module.exports, 'default', { value: module.exports });";

/** A module with the plural rule and the usable translations, in the shape of `po --as-json`. */
export function moduleSourceOf(
  catalog: Catalog,
  { useFuzzy }: Options,
  format: ModuleFormat,
): string {
  const meta = { 'Plural-Forms': outputPluralForms(catalog) };
  const elements = catalog.entries
    .filter((entry) => entry.msgstr[0] && !entry.obsolete && (useFuzzy || !entry.fuzzy))
    .map(elementOf);
  const json = JSON.stringify({ meta, elements });
  if (format === 'module') return `export default ${json};\n`;
  return `module.exports = ${json};\n${OWN_DEFAULT}\n`;
}
