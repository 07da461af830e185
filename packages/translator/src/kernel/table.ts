import { compileTree, formOf, type RuleTree } from '@lexipo/core/internal';
import { MessageTable, type Row } from '@lexipo/lexicon/internal';
import type { DiagnosticHandler } from '@lexipo/utils';
import { warn, warnOfFeature } from '../warn.js';

/** What the bundler's plugin makes of a PO file. */
export interface CatalogModule {
  meta?: Record<string, unknown>;
  /** `Plural-Forms`, parsed, if there are plurals. The plugin does not make it enumerable. */
  rule?: { nplurals: number; tree: RuleTree };
  elements: Row[];
}

/** The table of an imported PO file. It keeps the module, which a server may hand to a page. */
export function toTable(
  source: unknown,
  name: string,
  report: DiagnosticHandler,
): MessageTable | undefined {
  const { meta, rule, elements }: CatalogModule = Object(source);
  if (!Array.isArray(elements)) {
    warn(report, 'translator-bad-catalog', `${name} needs lexipo's plugin, or use: [anyCatalog]`);
    return undefined;
  }
  // JSON that the plugin has not prepared may hold plurals, texts split into lines and fuzzy entries.
  const isPlain = (element: Row): boolean => !Object.values(element).some(Array.isArray);
  if (meta && !rule && !elements.every(isPlain)) warnOfFeature(report, name, 'anyCatalog');
  const { nplurals = 2, tree = ['!=', 'n', 1] } = rule ?? {};
  const evaluate = compileTree(tree);
  const table = new MessageTable(elements, (count) => formOf(count, evaluate, nplurals));
  return Object.assign(table, { source });
}
