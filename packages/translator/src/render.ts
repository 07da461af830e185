// The way of one message: find its translation, fill it in, and fall back if that goes wrong.
import type { Diagnostic, DiagnosticHandler } from '@lexipo/utils';
import type { LocaleTable } from './catalogs/translator.js';
import { type Context, parseContext } from './context/settings.js';
import { contextTagsOf } from './context/tags.js';
import type { FormatOptions, NamedValues } from './format/options.js';
import { fillRich } from './format/rich.js';
import { fillSimply, sprinti } from './format/sprinti.js';
import { sprintp } from './format/sprintp.js';
import { byContext, type Finder, lookUp } from './look-up.js';
import type { MessageParts } from './message-parts.js';
import type { Settings } from './settings.js';
import { textOf, warn } from './warn.js';

/** All that showing a message needs to know of its domain and its reader. */
export interface Reader {
  tables: readonly LocaleTable[];
  options: Settings & FormatOptions;
  defaultContext: () => Context;
}

/** The two texts that a message can be shown by. */
interface Found {
  translation: string | undefined;
  /** The msgid or its plural, without context tags. */
  source: string;
}

type Fill<Result> = (template: string, values: NamedValues, options: Reader['options']) => Result;

/** The msgid or its plural, by English's rule. */
function sourceFor(msgid: string, plural: string | undefined, count: number): string {
  return Math.abs(count) === 1 ? msgid : (plural ?? msgid);
}

const countOf = ({ count }: MessageParts): unknown => (Array.isArray(count) ? count.length : count);

function contextOf(reader: Reader, { values }: MessageParts): Context {
  const context = reader.defaultContext();
  return values?._context ? { ...context, ...parseContext(values._context) } : context;
}

function find(reader: Reader, message: MessageParts, faults: Diagnostic[]): Found {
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
    ? byContext(contextRules, tags, contextOf(reader, message), count, collectInto(faults))
    : asGiven;
  // Other extractors leave the tags in the msgid, and an exact match always comes first.
  const withTags = tags.length > 0 ? lookUp(tables, msgid, asGiven) : undefined;
  return {
    translation: withTags ?? lookUp(tables, one.msgid, finder),
    source: sourceFor(one.msgid, many.msgid, count),
  };
}

function collectInto(faults: Diagnostic[]): DiagnosticHandler {
  return (fault) => faults.push(fault);
}

/** Fills in the translation, or the source if only the translation is faulty. */
function fillBest<Result>(
  reader: Reader,
  message: MessageParts,
  { translation, source }: Found,
  fill: Fill<Result>,
  faults: Diagnostic[],
): Result | string {
  const context = contextOf(reader, message);
  // In V8, a spread with further keys takes several times as long. Without a prototype, even
  // `__proto__` is an ordinary name.
  const named: NamedValues = Object.assign(
    Object.create(null),
    context,
    { _count: countOf(message) },
    message.values,
    { _context: context },
  );
  const attemptFill = (template: string): { result: Result | string; faults: Diagnostic[] } => {
    const found: Diagnostic[] = [];
    const options = Object.assign({}, reader.options, { onDiagnostic: collectInto(found) });
    try {
      return { result: fill(template, named, options), faults: found };
    } catch (error) {
      warn(options.onDiagnostic, 'format-failed', textOf(error));
      return { result: template, faults: found };
    }
  };

  const first = attemptFill(translation ?? source);
  for (const fault of first.faults) faults.push(fault);
  if (translation === undefined || first.faults.length === 0) return first.result;
  const original = attemptFill(source);
  const isToBlame =
    original.faults.length < first.faults.length ||
    first.faults.some(({ code }) => code === 'format-bad-tag');
  return isToBlame ? original.result : first.result;
}

const fillText: Fill<string> = (template, values, options) => {
  const { formatter } = options;
  if (typeof formatter === 'function') return formatter(template, values, options);
  return (formatter === 'PRINTP' ? sprintp : sprinti)(template, values, options);
};

function showText(reader: Reader, message: MessageParts, faults: Diagnostic[]): string {
  const found = find(reader, message, faults);
  const template = found.translation ?? found.source;
  if (!message.interpolate) return template;
  const { formatter = 'PRINTI', serializers, html } = reader.options;
  const isSimple = formatter === 'PRINTI' && !serializers && !html;
  const simply = isSimple ? fillSimply(template, message.values, countOf(message)) : undefined;
  return simply ?? fillBest(reader, message, found, fillText, faults);
}

function showRich(reader: Reader, message: MessageParts, faults: Diagnostic[]): unknown[] | string {
  return fillBest(reader, message, find(reader, message, faults), fillRich, faults);
}

/** Whatever goes wrong, this gives a result. Only `onDiagnostic` itself can make it throw. */
function render<Result>(
  reader: Reader,
  message: MessageParts,
  show: (reader: Reader, message: MessageParts, faults: Diagnostic[]) => Result,
): Result | string {
  const faults: Diagnostic[] = [];
  let result: Result | string;
  try {
    result = show(reader, message, faults);
  } catch (error) {
    warn(collectInto(faults), 'format-failed', textOf(error));
    result = typeof message.msgid === 'string' ? message.msgid : '';
  }
  for (const fault of faults) {
    const where = textOf(message.msgid);
    reader.options.onDiagnostic({ ...fault, message: `${fault.message} in "${where}"` });
  }
  return result;
}

export function renderText(reader: Reader, message: MessageParts): string {
  return render(reader, message, showText);
}

export function renderRich(reader: Reader, message: MessageParts): unknown[] {
  const result = render(reader, message, showRich);
  return typeof result === 'string' ? [result] : result;
}
