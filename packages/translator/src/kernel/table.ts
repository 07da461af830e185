import type { ElementJson } from '@lexipo/core';
import { compileTree, formOf, type RuleTree } from '@lexipo/core/internal';
import { MessageTable, rowOfElement } from '@lexipo/lexicon/internal';
import type { DiagnosticHandler } from '@lexipo/utils';
import { warn, warnOfFeature } from '../warn.js';

/** What the bundler's plugin makes of a PO file. */
export interface CatalogModule {
  meta?: Record<string, unknown>;
  /** `Plural-Forms`, parsed. */
  rule?: { nplurals: number; tree: RuleTree };
  elements: Partial<ElementJson>[];
}

/** The table of an imported PO file. It keeps the module, which a server may hand to a page. */
export function toTable(
  source: unknown,
  name: string,
  report: DiagnosticHandler,
): (MessageTable & { source: unknown }) | undefined {
  const { rule, elements }: CatalogModule = Object(source);
  if (!Array.isArray(elements)) {
    const cause = "import it with lexipo's plugin, or use: [anyCatalog]";
    warn(report, 'translator-bad-catalog', `${name} is no catalog: ${cause}`);
    return undefined;
  }
  const evaluate = compileTree(rule?.tree ?? ['!=', 'n', 1]);
  const table = new MessageTable(elements.map(rowOfElement), (count, forms) => {
    if (!rule) warnOfFeature(report, `the plural rule of ${name}`, 'anyCatalog');
    return formOf(count, evaluate, rule?.nplurals ?? forms.length);
  });
  return Object.assign(table, { source });
}
