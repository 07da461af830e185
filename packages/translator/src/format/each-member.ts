import type { PlaceholderModifier } from '@lexipo/core';
import type { ApplyModifier, Call } from '../kernel/steps.js';
import { attempt, warn } from '../warn.js';
import { valueNamed } from './values.js';

/** The text that a modifier makes of one value. If it does not fit, it gives undefined or throws. */
type Format = (value: unknown, modifier: PlaceholderModifier, call: Call) => string | undefined;

/** Applies a format to each member of a list, and leaves a blank for a later default. */
export function toEachMember(format: Format): ApplyModifier {
  const apply: ApplyModifier = (value, modifier, key, call) => {
    if (Array.isArray(value)) return value.map((member) => apply(member, modifier, key, call));
    const padsText = modifier.kind === 'printf' && /s$/i.test(modifier.source);
    if (value == null || (value === '' && !padsText)) return value;
    const text = attempt(() => format(value, modifier, call));
    if (text === undefined) {
      warn(call.report, 'format-bad-modifier', `cannot apply ${modifier.source} to ${key}`);
    }
    return text ?? value;
  };
  return apply;
}

export function timeZoneOf(call: Call): string | undefined {
  return (valueNamed('_timeZone', call) as string | undefined) ?? call.reader.options.timeZone;
}
