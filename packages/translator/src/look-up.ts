import type { DiagnosticHandler } from '@lexipo/utils';
import type { LocaleTable } from './catalogs/translator.js';
import {
  type ContextRulesInit,
  generateMsgctxt,
  selectValues,
  specificity,
} from './context/select.js';
import type { Context } from './context/settings.js';

/** Finds the text for one spelling of a msgid in one table. */
export type Finder = (source: LocaleTable, msgid: string) => string | undefined;

/** For a message that lets the context choose: the generated msgctxt, any that matches, or none. */
export function byContext(
  rules: ContextRulesInit,
  tags: readonly string[],
  context: Context,
  count: number,
  onDiagnostic: DiagnosticHandler,
): Finder {
  return ([locale, table], msgid) => {
    const pairs = selectValues(rules, tags, locale, context, onDiagnostic);
    const generated = generateMsgctxt(pairs);
    const exact = generated && table.msgstr(msgid, count, generated);
    if (exact) return exact;
    const mapped = { ...context, ...Object.fromEntries(pairs) };
    const score = (msgctxt = ''): number =>
      table.msgid(msgid, msgctxt) ? specificity(msgctxt, mapped) : 0;
    const matches = [...table.translations().keys()]
      .filter((msgctxt) => score(msgctxt) > 0)
      .sort((a, b) => score(b) - score(a));
    return [...matches, undefined]
      .map((msgctxt) => table.msgstr(msgid, count, msgctxt))
      .find((text) => text !== undefined);
  };
}

/** The first translation in the tables. In each: the msgid as it is, then without outer space. */
export function lookUp(
  tables: readonly LocaleTable[],
  msgid: string,
  find: Finder,
): string | undefined {
  for (const source of tables) {
    const exact = find(source, msgid);
    if (exact !== undefined) return exact;
    const trimmed = msgid.trim();
    const inner = trimmed === msgid ? undefined : find(source, trimmed);
    if (inner !== undefined) return msgid.replace(trimmed, () => inner);
  }
  return undefined;
}
