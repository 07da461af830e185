import type { DiagnosticHandler } from '@lexipo/utils';
import {
  type ContextRulesInit,
  generateMsgctxt,
  selectValues,
  specificity,
} from '../context/select.js';
import type { Context } from '../context/settings.js';
import { contextTagsOf } from '../context/tags.js';
import { contextOf } from '../format/values.js';
import { countOf } from '../kernel/fill.js';
import { sourceFor } from '../kernel/render.js';
import type { Feature, Found, NamedTable, Reader } from '../kernel/steps.js';
import type { MessageParts } from '../message-parts.js';
import { textOf, warn } from '../warn.js';
import { fillText } from './placeholders.js';

/** Finds the text for one spelling of a msgid in one table. */
type Finder = (source: NamedTable, msgid: string) => string | undefined;

/** For a message that lets the context choose: the generated msgctxt, any that matches, or none. */
function byContext(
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
function lookUp(tables: readonly NamedTable[], msgid: string, find: Finder): string | undefined {
  for (const source of tables) {
    const exact = find(source, msgid);
    if (exact !== undefined) return exact;
    const trimmed = msgid.trim();
    const inner = trimmed === msgid ? undefined : find(source, trimmed);
    if (inner !== undefined) return msgid.replace(trimmed, () => inner);
  }
  return undefined;
}

function find(reader: Reader, message: MessageParts, report: DiagnosticHandler): Found {
  const { tables, options } = reader;
  const { contextRules } = options;
  const { plural, msgctxt, values, interpolate } = message;
  const msgid = String(message.msgid ?? '');
  const count = Number(countOf(message) ?? 1);
  const asGiven: Finder = (source, id) => source[1].msgstr(id, count, msgctxt);
  const source = sourceFor(msgid, plural, count);

  const mayHaveTags = msgid.includes('<') || plural?.includes('<');
  const usesContext = mayHaveTags ? contextRules || interpolate : contextRules && values?._context;
  if (!usesContext) return { translation: lookUp(tables, msgid, asGiven), source };

  const one = contextTagsOf(msgid);
  const many = plural == null ? one : contextTagsOf(plural);
  const tags = many === one ? one.tags : [...new Set([...one.tags, ...many.tags])];
  const contextChooses =
    contextRules && msgctxt === undefined && (tags.length > 0 || values?._context);
  const finder = contextChooses
    ? byContext(contextRules, tags, contextOf(reader, message), count, report)
    : asGiven;
  // Other extractors leave the tags in the msgid, and an exact match always comes first.
  const withTags = tags.length > 0 ? lookUp(tables, msgid, asGiven) : undefined;
  return {
    translation: withTags ?? lookUp(tables, one.msgid, finder),
    source: sourceFor(one.msgid, many.msgid, count),
  };
}

/** A call from JavaScript may pass anything as a msgid, a count or a context. */
function findOrReport(reader: Reader, message: MessageParts, report: DiagnosticHandler): Found {
  try {
    return find(reader, message, report);
  } catch (error) {
    warn(report, 'format-failed', textOf(error));
    const source = typeof message.msgid === 'string' ? message.msgid : '';
    return { translation: undefined, source };
  }
}

/**
 * Context tags such as `{name<gender}`, with the setting `contextRules` and the value `_context`.
 * A msgid that no catalog has is also tried without its outer whitespace.
 */
export const contexts: Feature = { name: 'contexts', steps: { find: findOrReport, fillText } };
