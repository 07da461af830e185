// The whole grammar of named placeholders. Each feature that formats values includes this one.
import { type Placeholder, type PlaceholderModifier, parsePlaceholders } from '@lexipo/core';
import { toEachMember } from '../format/each-member.js';
import type { Modifier } from '../format/options.js';
import { formatLocaleOf, serialize, valueAt } from '../format/values.js';
import { featureFor, warnOfMissingValue } from '../kernel/fill.js';
import type { ApplyModifier, Call, Feature } from '../kernel/steps.js';
import { MAX_CACHED_TEMPLATES, memoize } from '../memoize.js';
import { own } from '../own.js';
import { warnOfFeature } from '../warn.js';

export const splitNamed = /* @__PURE__ */ memoize(MAX_CACHED_TEMPLATES, parsePlaceholders);

export function split(template: string, call: Call): (string | Placeholder)[] {
  return call.reader.steps.split?.(template, call) ?? splitNamed(template);
}

const reportUnknown: ApplyModifier = /* @__PURE__ */ toEachMember(() => undefined);

function applyModifier(
  value: unknown,
  modifier: PlaceholderModifier,
  key: string,
  call: Call,
): unknown {
  const { options, steps } = call.reader;
  if (modifier.kind === 'default') return value == null || value === '' ? modifier.text : value;
  if (modifier.kind === 'named') {
    const custom = own(options.modifiers, modifier.name) as Modifier | undefined;
    if (custom) return custom(value, modifier.argument, options.locale, formatLocaleOf(call));
  }
  const feature = modifier.kind === 'named' ? featureFor(modifier.name) : 'printf';
  const apply = feature === 'placeholders' ? reportUnknown : steps[feature];
  if (apply) return apply(value, modifier, key, call);
  warnOfFeature(call.report, modifier.source, feature);
  return value;
}

/** A value after the modifiers of its placeholder. */
export function modify({ key, modifiers }: Placeholder, given: unknown, call: Call): unknown {
  let value = given;
  for (const modifier of modifiers) value = applyModifier(value, modifier, key, call);
  if (value === undefined) warnOfMissingValue(key, call);
  return value;
}

/** The text of a modified value, escaped where it goes into HTML. */
export function toText(value: unknown, key: string, call: Call): string {
  const text = serialize(value, call);
  return call.reader.steps.escape?.(text, key, value) ?? text;
}

export function fillText(template: string, call: Call): string {
  let text = '';
  for (const part of split(template, call)) {
    if (typeof part === 'string') text += part;
    else text += toText(modify(part, valueAt(part.key, call), call), part.key, call);
  }
  return text;
}

/**
 * Defaults such as `{name//guest}`, the setting `modifiers`, and lists
 * and other objects as values. Each feature that formats values includes this one.
 */
export const placeholders: Feature = { name: 'placeholders', steps: { fillText } };
