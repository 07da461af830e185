import type { Catalog, ElementJson, Entry } from '@lexipo/core';
import { outputPluralForms, parseRule } from '@lexipo/core/internal';
import { LexipoError } from '@lexipo/utils';
import type { Options } from './options.js';

function elementOf({ msgctxt: context, msgid, msgidPlural, msgstr }: Entry): ElementJson {
  if (msgidPlural === undefined) return { context, msgid, msgstr: msgstr[0] ?? '' };
  // The key marks `msgstr` as a list of forms. Its text is already in the code that asks.
  return { context, msgid, msgid_plural: '', msgstr };
}

/** The kinds of module that a catalog can become. */
export type ModuleFormat = 'module' | 'commonjs';

/** Compilers disagree on whether a default import means `module.exports` or its `default`. */
const OWN_DEFAULT = "Object.defineProperty(module.exports, 'default', { value: module.exports });";

/** A faulty rule is left to the translator, which reports it and goes on. */
function parsedRule(pluralForms: string | undefined): object | undefined {
  try {
    return pluralForms === undefined ? undefined : parseRule(pluralForms);
  } catch (error) {
    if (error instanceof LexipoError) return undefined;
    throw error;
  }
}

/**
 * Adds the parsed plural rule, so that `translator/mini` needs no parser. It is not enumerable,
 * and so the module's data keeps the shape of `po --as-json`.
 */
function withRule(json: string, rule: object): string {
  return `/* @__PURE__ */ Object.defineProperty(${json}, 'rule', { value: ${JSON.stringify(rule)} })`;
}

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
  const hasPlurals = elements.some((element) => element.msgid_plural !== undefined);
  const rule = hasPlurals ? parsedRule(meta['Plural-Forms']) : undefined;
  const value = rule ? withRule(json, rule) : json;
  if (format === 'module') return `export default ${value};\n`;
  return `module.exports = ${value};\n${OWN_DEFAULT}\n`;
}
