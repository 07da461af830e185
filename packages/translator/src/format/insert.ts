import { escapeHtml } from '@lexipo/utils';
import { Message } from '../message.js';
import { own } from '../own.js';
import { attempt, warn } from '../warn.js';
import { formatBytes } from './bytes.js';
import { formatDate } from './dates.js';
import type { FormatOptions, Modifier, NamedValues } from './options.js';
import { printf } from './printf.js';
import { createSerializer } from './serialize.js';

/** A default in one of its three spellings, a printf directive, or a name and its argument. */
const MODIFIER =
  /\/\/\s*(?:"([^"]*)"|'([^']*)'|([^\s%]+))|%[-+ #0]{0,5}[\w.]*|(\w+|\S)(?:\(([^()]*)\))?/gu;

/** The finished text of one placeholder. */
export function insert(
  key: string,
  modifiers: string,
  values: NamedValues,
  options: FormatOptions,
): string {
  const { html, locale, onDiagnostic } = options;
  const serialize = createSerializer(values, options);
  // Only a function that is itself a value is called: a translation must not run objects' methods.
  const [head, ...path] = key.split('.');
  const given = own(values, head!);
  let value = path.reduce(own, typeof given === 'function' ? given() : given);

  // `matchAll` copies its pattern, which costs more than all the rest of a plain placeholder.
  for (const match of modifiers ? modifiers.matchAll(MODIFIER) : []) {
    const [modifier, double, single = double, fallback = single, name, argument] = match;
    const custom = own(options.modifiers, name!) as Modifier | undefined;
    // A format goes to each member of a list, and leaves a blank for a later default.
    const format = (member: unknown): unknown => {
      if (Array.isArray(member)) return member.map(format);
      if (member == null || (member === '' && !/s$/i.test(modifier))) return member;
      const text = attempt(() =>
        modifier === 'BYTES'
          ? formatBytes(member as number)
          : name
            ? formatDate(modifier, member)
            : printf(modifier, member, serialize),
      );
      if (text == null)
        warn(onDiagnostic, 'format-bad-modifier', `cannot apply ${modifier} to ${key}`);
      return text ?? member;
    };
    if (custom) value = custom(value, argument, locale);
    else if (fallback == null) value = format(value);
    else if (value == null || value === '') value = fallback;
  }

  if (value === undefined) warn(onDiagnostic, 'format-missing-value', `no value for ${key}`);
  const isMarkup = /html$/i.test(key) || (value instanceof Message && value.domain.settings.html);
  return html && !isMarkup ? escapeHtml(serialize(value)) : serialize(value);
}
