import type { DiagnosticHandler } from '@lexipo/utils';
import {
  type ContextRulesInit,
  generateMsgctxt,
  matchMsgctxts,
  selectValues,
} from './context/select.js';
import type { Context } from './context/settings.js';
import type { LocaleTable } from './translator.js';

export interface Query {
  /** Without its tags. */
  msgid: string;
  count: number | undefined;
  /** The msgctxts to try in one table, the best first. */
  msgctxts: (table: LocaleTable, msgid: string) => (string | undefined)[];
}

/** For a message that lets the context choose: the generated msgctxt, any that matches, or none. */
export function byContext(
  rules: ContextRulesInit,
  tags: readonly string[],
  context: Context,
  onDiagnostic: DiagnosticHandler,
): Query['msgctxts'] {
  return ([locale, table], msgid) => {
    const pairs = selectValues(rules, tags, locale, context, onDiagnostic);
    const mapped = { ...context, ...Object.fromEntries(pairs) };
    const matches = matchMsgctxts(table.contexts(msgid), mapped);
    return [generateMsgctxt(pairs) ?? [], matches, undefined].flat();
  };
}

/** The first translation in the tables. In each: the msgid as it is, then without outer space. */
export function lookUp(
  tables: readonly LocaleTable[],
  { msgid, count, msgctxts }: Query,
): string | undefined {
  const trimmed = msgid.trim();
  for (const source of tables) {
    for (const id of trimmed && trimmed !== msgid ? [msgid, trimmed] : [msgid]) {
      for (const msgctxt of msgctxts(source, id)) {
        const text = source[1].msgstr(id, count, msgctxt);
        const start = msgid.indexOf(id);
        if (text) return msgid.slice(0, start) + text + msgid.slice(start + id.length);
      }
    }
  }
  return undefined;
}
