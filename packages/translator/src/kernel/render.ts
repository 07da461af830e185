// The way of one message: find its translation, fill it in, and fall back if that goes wrong.
import type { Diagnostic, DiagnosticHandler } from '@lexipo/utils';
import type { MessageParts } from '../message-parts.js';
import { textOf, warn, warnOfFeature } from '../warn.js';
import { countOf } from './fill.js';
import type { Call, Found, Reader } from './steps.js';

type Fill<Result> = (template: string, call: Call) => Result;

/** The start of a context tag, as in `{name<gender}`. */
const CONTEXT_TAG = /\{[^{}"']*<\w/;

/** The msgid or its plural, by English's rule. */
export function sourceFor(msgid: string, plural: string | undefined, count: number): string {
  return Math.abs(count) === 1 ? msgid : (plural ?? msgid);
}

export function find(reader: Reader, message: MessageParts, report: DiagnosticHandler): Found {
  const { msgid } = message;
  const count = Number(countOf(message) ?? 1);
  if (message.interpolate && CONTEXT_TAG.test(msgid)) warnOfFeature(report, 'a <tag', 'contexts');
  let translation: string | undefined;
  for (const [, table] of reader.tables)
    translation ??= table.msgstr(msgid, count, message.msgctxt);
  return { translation, source: sourceFor(msgid, message.plural, count) };
}

/**
 * Shows a message, filled in by `fill` if there is one. Whatever goes wrong, this gives a result.
 * Only `onDiagnostic` itself can make it throw.
 */
export function render<Result>(
  reader: Reader,
  message: MessageParts,
  fill: Fill<Result> | undefined,
): Result | string {
  const attemptFill = (template: string, faults: Diagnostic[]): Result | string => {
    const report: DiagnosticHandler = (fault) => faults.push(fault);
    try {
      return fill ? fill(template, { reader, message, report }) : template;
    } catch (error) {
      warn(report, 'format-failed', textOf(error));
      return template;
    }
  };
  const tell: DiagnosticHandler = (fault) =>
    reader.options.onDiagnostic({
      ...fault,
      message: `${fault.message} in "${textOf(message.msgid)}"`,
    });

  const { translation, source } = reader.steps.find(reader, message, tell);
  const faults: Diagnostic[] = [];
  const result = attemptFill(translation ?? source, faults);
  faults.forEach(tell);
  if (translation === undefined || faults.length === 0) return result;
  const faultsOfSource: Diagnostic[] = [];
  const original = attemptFill(source, faultsOfSource);
  const isToBlame =
    faultsOfSource.length < faults.length || faults.some(({ code }) => code === 'format-bad-tag');
  return isToBlame ? original : result;
}
