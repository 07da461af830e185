import { memoize } from '../memoize.js';
import { own } from '../own.js';
import { toNumber } from './printf.js';

const MINUTE = 60_000;
/** The year 10,000. A larger number counts milliseconds, as `Date.now()` does. */
const MAX_SECONDS = 253_402_300_800;

/** Year, month and day; perhaps hour, minute and second; perhaps a zone. */
const DATE_TEXT =
  /^(\d{4})[-/.]?(\d\d?)[-/.]?(\d\d?)(?:[ T]?(\d\d?):?(\d\d):?(\d\d)?(?:\.\d+)? ?(Z|[+-]\d\d?:?(?:\d\d)?)?)?$/;

const two = (digits: string | number = 0): string => `${digits}`.padStart(2, '0');

/** The minutes of an offset such as `+02:00` at the end of a text; 0 for `Z` and `GMT`. */
function minutesOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?(?::\d\d)?$/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

const offsetFormatOf = /* @__PURE__ */ memoize(
  100,
  (timeZone) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }),
);

/** How many minutes a zone, by default the local one, is ahead of UTC at a moment. */
export function offsetOf(time: number, timeZone: string | undefined): number {
  if (!timeZone) return -new Date(time).getTimezoneOffset();
  return minutesOf(offsetFormatOf(timeZone).format(time));
}

/**
 * The milliseconds of a `Date`, of a number since 1970, or of a text; NaN for anything else. A text
 * without a zone is the clock's time in `timeZone`, so that a date stays the date that it says.
 */
export function toTime(value: unknown, timeZone: string | undefined, mayLackDay: boolean): number {
  if (value instanceof Date) return value.getTime();
  const given = String(value).trim();
  const text = mayLackDay && /^\d\d?:/.test(given) ? `2000-01-01 ${given}` : given;
  const number = toNumber(value);
  if (Math.abs(number) >= MAX_SECONDS * 1000) return Number.NaN;
  if (Math.abs(number) >= MAX_SECONDS) return number;
  const [, year, month, day, hour, minute, second, zone] = DATE_TEXT.exec(text) ?? [];
  // A number counts seconds, unless it can be a date without separators.
  if (!year || number < 10_000_000 || number >= 21_000_000) return number * 1000;

  const date = `${year}-${two(month)}-${two(day)}`;
  // The engine would make 31 February a day in March.
  if (new Date(date).getUTCDate() !== Number(day)) return Number.NaN;
  const clock = Date.parse(`${date}T${two(hour)}:${two(minute)}:${two(second)}Z`);
  if (zone) return clock - minutesOf(zone) * MINUTE;
  // The offset depends on the moment, which we only know roughly until we have an offset.
  const roughly = clock - offsetOf(clock, timeZone) * MINUTE;
  const time = clock - offsetOf(roughly, timeZone) * MINUTE;
  // In the hour that summer time skips, the later moment is meant.
  return time + offsetOf(time, timeZone) * MINUTE === clock ? time : Math.max(time, roughly);
}

/** Applies a modifier such as `DT(ISO)`, which is the same in every language. Undefined if it cannot. */
export function formatDate(
  modifier: string,
  value: unknown,
  timeZone: string | undefined,
): string | undefined {
  const text = String(value).trim();
  if (modifier === 'YEAR' && /^\d{4}$/.test(text)) return text;
  const moment = toTime(value, timeZone, modifier === 'TIME');
  const offset = offsetOf(moment, timeZone);
  const clock = new Date(moment + offset * MINUTE);
  // The language fixes this text: "Sun, 04 Jun 2017 08:30:55 GMT".
  const [weekday, day = '', month, year = '', time] = clock.toUTCString().split(/,? /);
  if (!time) return undefined;
  const minutes = Math.abs(offset);
  const zone = `${offset < 0 ? '-' : '+'}${two(Math.floor(minutes / 60))}${two(minutes % 60)}`;
  const iso = `${year}-${two(clock.getUTCMonth() + 1)}-${day}`;
  const texts = {
    YEAR: year,
    DATE: iso,
    TIME: time,
    DT: `${iso} ${time}`,
    'DT(FT)': `${iso} ${time}`,
    'DT(ISO)': `${iso}T${time}${zone}`,
    'DT(ASC)': `${weekday} ${month} ${day.replace(/^0/, ' ')} ${time} ${year}`,
    'DT(RFC822)': `${weekday}, ${day} ${month} ${year.slice(2)} ${time} ${zone}`,
    'DT(RFC2822)': `${weekday}, ${day} ${month} ${year} ${time} ${zone}`,
  };
  return own(texts, modifier) as string | undefined;
}
