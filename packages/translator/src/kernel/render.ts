// Shows one message: finds its translation, fills it in, and falls back to the msgid on a fault.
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
  for (const named of reader.tables) translation ??= named[1].msgstr(msgid, count, message.msgctxt);
  return { translation, source: sourceFor(msgid, message.plural, count) };
}

function attemptFill<Result>(template: string, fill: Fill<Result>, call: Call): Result | string {
  try {
    return fill(template, call);
  } catch (error) {
    warn(call.report, 'format-failed', textOf(error));
    return template;
  }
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
  const faults: Diagnostic[] = [];
  const report: DiagnosticHandler = (fault) => faults.push(fault);
  const { translation, source } = reader.steps.find(reader, message, report);
  let result: Result | string = translation ?? source;
  if (fill) {
    const faultsOfFinding = faults.length;
    result = attemptFill(result, fill, { reader, message, report });
    if (translation && faults.length > faultsOfFinding) {
      // The source shows in place of a translation that has more faults, or a broken tag.
      let faultsWithSource = faultsOfFinding;
      const original = attemptFill(source, fill, {
        reader,
        message,
        report: () => faultsWithSource++,
      });
      const hasBadTag = faults.some(({ code }) => code === 'format-bad-tag');
      if (hasBadTag || faultsWithSource < faults.length) result = original;
    }
  }
  for (const fault of faults) {
    const where = textOf(message.msgid);
    reader.options.onDiagnostic({ ...fault, message: `${fault.message} in "${where}"` });
  }
  return result;
}
