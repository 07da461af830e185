import { fail } from '@lexipo/utils';

export const DATE_MODIFIER = /^(?:YEAR|DATE|TIME|DT(?:\((ASC|FT|ISO|RFC2?822)\))?)(?![\w(])/;

/** Below this, a number of eight digits is a date without separators. */
const FIRST_EPOCH_SECONDS = 21e6;
const DATE_TEXT =
  /^(\d{4})[-/]?(\d\d?)[-/]?(\d\d?)(?:[ T]?(\d\d?):?(\d\d):?(\d\d)?(?:\.\d+)? ?(?:(Z)|([+-])(\d\d?):?(\d\d)?)?)?$/;

const twoDigits = (digits: string | number = 0): string => `${digits}`.padStart(2, '0');

function toDate(value: unknown): Date {
  if (value instanceof Date) return value;
  const text = `${value}`.trim();
  const isDigits = /^\d{8}$/.test(text) && +text < FIRST_EPOCH_SECONDS;
  if (+text > -Infinity && !isDigits) return new Date(+text * 1000);
  const [, year, month, day, hour, minute, second, utc, sign, hours, minutes] =
    DATE_TEXT.exec(text) ?? [];
  const zone = sign ? `${sign + twoDigits(hours)}:${twoDigits(minutes)}` : (utc ?? '');
  const time = [hour, minute, second].map(twoDigits).join(':');
  return new Date(year ? `${year}-${twoDigits(month)}-${twoDigits(day)}T${time}${zone}` : NaN);
}

/** Applies one match of `DATE_MODIFIER`, in the local time zone. */
export function formatDate(value: unknown, [modifier, style]: RegExpMatchArray): string {
  if (modifier === 'YEAR' && /^\d{4}$/.test(`${value}`)) return `${value}`;
  const isTimeOnly = modifier === 'TIME' && /^\d\d?:/.test(`${value}`);
  const date = toDate(isTimeOnly ? `2000-01-01 ${value}` : value);
  // The language fixes this text: "Sun Jun 04 2017 08:30:55 GMT+0200".
  const [weekday, month, day, year, time, zone] = `${date}`.replace('GMT', '').split(' ');
  if (!time) fail('format-bad-value', `"${value}" is not a date`);
  const iso = `${year}-${twoDigits(date.getMonth() + 1)}-${day}`;
  const mail = (digits: unknown): string => `${weekday}, ${day} ${month} ${digits} ${time} ${zone}`;
  const texts: Record<string, string | undefined> = {
    YEAR: year,
    DATE: iso,
    TIME: time,
    ASC: `${weekday} ${month} ${day!.replace(/^0/, ' ')} ${time} ${year}`,
    ISO: `${iso}T${time}${zone}`,
    RFC822: mail(year!.slice(2)),
    RFC2822: mail(year),
  };
  return texts[style ?? modifier] ?? `${iso} ${time}`;
}
