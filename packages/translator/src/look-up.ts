import type { DiagnosticHandler } from '@lexipo/utils';
import {
  type ContextRulesInit,
  generateMsgctxt,
  selectValues,
  specificity,
} from './context/select.js';
import type { Context } from './context/settings.js';
import type { LocaleTable } from './translator.js';

/** The msgctxts to try in one table, the best first. */
type Msgctxts = (table: LocaleTable, msgid: string) => (string | undefined)[];

/** For a message that lets the context choose: the generated msgctxt, any that matches, or none. */
export function byContext(
  rules: ContextRulesInit,
  tags: readonly string[],
  context: Context,
  onDiagnostic: DiagnosticHandler,
): Msgctxts {
  return ([locale, table], msgid) => {
    const pairs = selectValues(rules, tags, locale, context, onDiagnostic);
    const mapped = { ...context, ...Object.fromEntries(pairs) };
    const score = (msgctxt = ''): number =>
      table.msgid(msgid, msgctxt) ? specificity(msgctxt, mapped) : 0;
    const matches = [...table.translations().keys()]
      .filter(score)
      .sort((a, b) => score(b) - score(a));
    return [generateMsgctxt(pairs) ?? [], matches, undefined].flat();
  };
}

/** The first translation in the tables. In each: the msgid as it is, then without outer space. */
export function lookUp(
  tables: readonly LocaleTable[],
  msgid: string,
  count: number,
  msgctxts: Msgctxts,
): string | undefined {
  for (const source of tables) {
    for (const id of new Set([msgid, msgid.trim()])) {
      for (const msgctxt of msgctxts(source, id)) {
        const text = source[1].msgstr(id, count, msgctxt);
        if (text) return msgid.replace(id, () => text);
      }
    }
  }
  return undefined;
}
