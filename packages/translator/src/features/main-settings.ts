// What the main entry's settings `html` and `formatter` add to the kernel.
import { escapeHtml } from '@lexipo/utils';
import type { Formatter, NamedValues } from '../format/options.js';
import { contextOf } from '../format/values.js';
import { countOf } from '../kernel/fill.js';
import { BaseMessage } from '../kernel/message.js';
import type { Call, Feature } from '../kernel/steps.js';

function escapeValue(text: string, key: string, value: unknown): string {
  const isMarkup =
    /html$/i.test(key) || (value instanceof BaseMessage && value.domain.settings?.html);
  return isMarkup ? text : escapeHtml(text);
}

export const html: Feature = { name: 'html', steps: { escape: escapeValue } };

function namedValuesOf({ reader, message }: Call): NamedValues {
  const context = contextOf(reader, message);
  // Without a prototype, even `__proto__` is an ordinary name.
  return Object.assign(Object.create(null), context, { _count: countOf(message) }, message.values, {
    _context: context,
  });
}

/** A formatter of the program's own. In rich text, it gets the text between the tags. */
export function ownFormatter(formatter: Formatter): Feature {
  const fill = (template: string, call: Call): string =>
    formatter(template, namedValuesOf(call), { ...call.reader.options, onDiagnostic: call.report });
  return {
    name: 'formatter',
    steps: { split: (template) => [template], fillText: fill, fillPiece: fill },
  };
}
