import { escapeHtml } from '@lexipo/utils';
import { Message } from '../message.js';
import { own } from '../own.js';
import { attempt, warn } from '../warn.js';
import { modify } from './modify.js';
import type { FormatOptions, NamedValues } from './options.js';
import { serialize } from './serialize.js';

/** Only a function that is itself a value is called: a translation must not run objects' methods. */
function lookUp(key: string, values: NamedValues): unknown {
  const [name, ...path] = key.split('.');
  const value = own(values, name!);
  return path.reduce(own, typeof value === 'function' ? value() : value);
}

/** The finished text of one placeholder; undefined if neither key nor modifiers make sense. */
export function insert(
  key: string,
  modifiers: string,
  values: NamedValues,
  options: FormatOptions,
): string | undefined {
  const { html, onDiagnostic } = options;
  const found = lookUp(key, values);
  const modified = modifiers
    ? attempt(onDiagnostic, 'format-failed', () => [modify(found, modifiers, values, options)])
    : [found];
  if (!modified && found === undefined) return undefined;
  const [value] = modified ?? [found];
  if (value === undefined && found === undefined) {
    warn(onDiagnostic, 'format-missing-value', `no value for "${key}"`);
  }
  const text = serialize(value, values, options);
  const isMarkup = /html$/i.test(key) || (value instanceof Message && value.domain.settings.html);
  return html && !isMarkup ? escapeHtml(text) : text;
}

/**
 * Replaces each match of a pattern that has one group. The template is split first, so nothing
 * that is inserted is ever read as a template.
 */
export function fill(
  template: string,
  placeholder: RegExp,
  values: NamedValues,
  options: FormatOptions,
  replace: (placeholder: string) => string | undefined,
): string {
  const literal = (text: string): string => (options.html === 'all' ? escapeHtml(text) : text);
  const edge = (key: string): string =>
    values[key] == null ? '' : insert(key, '', values, options)!;
  const parts = template
    .split(placeholder)
    .map((part, index) => (index % 2 ? replace(part) : undefined) ?? literal(part));
  return edge('_prepend') + parts.join('') + edge('_append');
}
