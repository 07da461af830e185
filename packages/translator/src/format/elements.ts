import type { FormatOptions } from './options.js';

export function hasOwnText(value: object): boolean {
  return value.toString !== undefined && value.toString !== Object.prototype.toString;
}

/** What the program's serializers make of a value, if any takes it. */
export function customText(value: unknown, options: FormatOptions): string | undefined {
  for (const serializer of options.serializers ?? []) {
    const text = serializer(value);
    if (text != null) return text;
  }
  return undefined;
}

/** A node of the DOM, or an object that has no text of its own, as the frameworks' elements are. */
export function isElement(value: unknown, options: FormatOptions): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return ('nodeType' in value || !hasOwnText(value)) && customText(value, options) === undefined;
}
