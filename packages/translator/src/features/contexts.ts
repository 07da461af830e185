import type { DiagnosticHandler } from '@lexipo/utils';
import {
  type ContextRulesInit,
  generateMsgctxt,
  selectValues,
  specificity,
} from '../context/select.js';
import { type Context, parseContext } from '../context/settings.js';
import { contextTagsOf } from '../context/tags.js';
import { countOf, valueNamed as givenValue } from '../kernel/fill.js';
import { sourceFor } from '../kernel/render.js';
import type { Call, Feature, Formatting, Found, NamedTable, Reader } from '../kernel/steps.js';
import type { MessageParts } from '../message-parts.js';
import { own } from '../own.js';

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

export function contextOf(reader: Formatting, { values }: MessageParts): Context {
  const context = reader.defaultContext?.() ?? {};
  return values?._context ? { ...context, ...parseContext(values._context) } : context;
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

/** The context is the value `_context`, and its keys stand in for values that a call leaves out. */
function valueNamed(name: string, call: Call): unknown {
  const { reader, message } = call;
  if (name === '_context') return contextOf(reader, message);
  const given = givenValue(name, call);
  if (given !== undefined || name === '_count') return given;
  return Object.hasOwn(message.values ?? {}, name) ? given : own(contextOf(reader, message), name);
}

/**
 * Context tags such as `{name<gender}`, with the setting `contextRules` and the value `_context`.
 * A msgid that no catalog has is also tried without its outer whitespace.
 */
export const contexts: Feature = { name: 'contexts', steps: { find, valueNamed } };
