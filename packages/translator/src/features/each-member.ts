import type { PlaceholderModifier } from '@lexipo/core';
import { warnOfModifier } from '../kernel/fill.js';
import type { ApplyModifier, Call } from '../kernel/steps.js';
import { attempt } from '../warn.js';

/** The text that a modifier makes of one value. If it does not fit, it gives undefined or throws. */
type Format = (value: unknown, modifier: PlaceholderModifier, call: Call) => string | undefined;

/** Applies a format to each member of a list, and leaves a blank for a later default. */
export function toEachMember(format: Format): ApplyModifier {
  const apply: ApplyModifier = (value, modifier, key, call) => {
    if (Array.isArray(value)) return value.map((member) => apply(member, modifier, key, call));
    const padsText = modifier.kind === 'printf' && /s$/i.test(modifier.source);
    if (value == null || (value === '' && !padsText)) return value;
    const text = attempt(() => format(value, modifier, call));
    if (text === undefined) warnOfModifier(modifier, key, call);
    return text ?? value;
  };
  return apply;
}

export function timeZoneOf(call: Call): string | undefined {
  const { options, steps } = call.reader;
  return (steps.valueNamed('_timeZone', call) as string | undefined) ?? options.timeZone;
}
