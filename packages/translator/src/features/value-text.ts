// What the main entry's settings `serializers`, `html` and `formatter` add to the kernel.
import { escapeHtml } from '@lexipo/utils';
import { customText, hasOwnText } from '../format/elements.js';
import type { Formatter, NamedValues } from '../format/options.js';
import { countOf, serialize } from '../kernel/fill.js';
import { BaseMessage } from '../kernel/message.js';
import type { Call, Feature } from '../kernel/steps.js';
import { own } from '../own.js';
import { contextOf } from './contexts.js';

/** Throws for an element of React, which has no text. */
function textOfValue(value: unknown, call: Call): string | undefined {
  const { options } = call.reader;
  const custom = options.serializers && customText(value, options);
  if (custom !== undefined) return custom;
  if (typeof value !== 'object' || value === null || hasOwnText(value)) return undefined;
  if ('$$typeof' in value) throw new TypeError('an element is no text: use __r');
  const keys = Object.keys(value).sort();
  return keys.map((key) => `${key} => ${serialize(own(value, key), call)}`).join(', ');
}

/** The program's serializers, and `a => 1, b => 2` for an object without a text of its own. */
export const serializers: Feature = { name: 'serializers', steps: { serialize: textOfValue } };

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
