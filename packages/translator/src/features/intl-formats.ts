import { timeZoneOf, toEachMember } from '../format/each-member.js';
import { formatForLocale, listFormatOf } from '../format/intl.js';
import { formatLocaleOf, serialize, valueAt } from '../format/values.js';
import type { ApplyModifier, Call, Feature, Steps } from '../kernel/steps.js';
import { isSameWriting, wantedBy } from '../locales/request.js';
import { fillText } from './placeholders.js';

/** Three letters are a code. Any other argument names the value that holds the code. */
function currencyOf(argument: string | undefined, call: Call): string {
  const text = argument?.trim() || '_currency';
  return /^[a-z]{3}$/i.test(text) ? text : String(valueAt(text, call) ?? '');
}

const formatMembers = /* @__PURE__ */ toEachMember((value, modifier, call) => {
  if (modifier.kind !== 'named') return undefined;
  const { name, argument } = modifier;
  const setting = name === 'CURRENCY' ? currencyOf(argument, call) : argument;
  const timeZone = name.startsWith('LOCAL') ? timeZoneOf(call) : undefined;
  return formatForLocale(name, setting, value, formatLocaleOf(call), timeZone);
});

const apply: ApplyModifier = (value, modifier, key, call) => {
  const list = value == null ? undefined : listFormatOf(modifier.source, formatLocaleOf(call));
  if (!list) return formatMembers(value, modifier, key, call);
  return list.format([value].flat().map((member) => serialize(member, call)));
};

/** A Swiss reader of the catalog `de` gets Swiss numbers, and a British one of the msgids British dates. */
const formatLocale: Steps['formatLocale'] = (locale, request, { identify }) => {
  const served = identify(locale);
  const regional = wantedBy(request, identify)
    .map(identify)
    .find((wish) => wish?.region && isSameWriting(wish, served));
  return regional?.tag ?? locale;
};

/** The modifiers `NUMBER`, `PERCENT`, `CURRENCY`, `LOCALDATE`, `LOCALTIME`, `AND` and `OR`. */
export const intlFormats: Feature = {
  name: 'intlFormats',
  steps: { intlFormats: apply, formatLocale, fillText },
};
