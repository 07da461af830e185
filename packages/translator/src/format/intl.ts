import { memoize } from '../memoize.js';
import { toTime } from './dates.js';
import { toNumber } from './printf.js';

type Format = (value: unknown) => string | undefined;

function numberFormat(locale: string | undefined, options: Intl.NumberFormatOptions): Format {
  const { format } = new Intl.NumberFormat(locale, options);
  // A bigint or a string goes in as it is, and keeps all its digits.
  return (value) => (Number.isNaN(toNumber(value)) ? undefined : format(value as number));
}

function dateFormat(locale: string | undefined, options: Intl.DateTimeFormatOptions): Format {
  const { format } = new Intl.DateTimeFormat(locale, options);
  return (value) => format(toTime(value, options.timeZone, options.timeStyle !== undefined));
}

/** Making a format takes a hundred times as long as using it. A bad argument is a `RangeError`. */
const formatOf = /* @__PURE__ */ memoize(500, (key): Format | undefined => {
  const [name, locale, timeZone, argument] = key.split('|').map((part) => part || undefined);
  const digits = argument === undefined ? undefined : Number(argument);
  const decimals = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  const style = argument as Intl.DateTimeFormatOptions['dateStyle'];
  switch (name) {
    case 'NUMBER':
      return numberFormat(locale, decimals);
    case 'PERCENT':
      return numberFormat(locale, { style: 'percent', ...decimals });
    case 'CURRENCY':
      return numberFormat(locale, { style: 'currency', currency: argument });
    case 'LOCALDATE':
      return dateFormat(locale, { dateStyle: style ?? 'medium', timeZone });
    case 'LOCALTIME':
      return dateFormat(locale, { timeStyle: style ?? 'short', timeZone });
    default:
      return undefined;
  }
});

/** Applies a modifier such as `CURRENCY(EUR)`. If it cannot, it gives undefined or throws. */
export function formatForLocale(
  name: string,
  argument: string | undefined,
  value: unknown,
  locale = '',
  timeZone = '',
): string | undefined {
  return formatOf(`${name}|${locale}|${timeZone}|${argument?.trim() ?? ''}`)?.(value);
}

const listFormats = (type: Intl.ListFormatType): ((locale: string) => Intl.ListFormat) =>
  memoize(100, (locale) => new Intl.ListFormat(locale || undefined, { type }));
const andFormatOf = /* @__PURE__ */ listFormats('conjunction');
const orFormatOf = /* @__PURE__ */ listFormats('disjunction');

/** The format for the modifier `AND` or `OR`; undefined for any other. */
export function listFormatOf(modifier: string, locale = ''): Intl.ListFormat | undefined {
  if (modifier === 'AND') return andFormatOf(locale);
  return modifier === 'OR' ? orFormatOf(locale) : undefined;
}
