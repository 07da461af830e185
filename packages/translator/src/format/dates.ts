import { own } from '../own.js';

const DATE_TEXT =
  /^(\d{4})[-/]?(\d\d?)[-/]?(\d\d?)(?:[ T]?(\d\d?):?(\d\d):?(\d\d)?(?:\.\d+)? ?(?:(Z)|([+-])(\d\d?):?(\d\d)?)?)?$/;

const two = (digits: string | number = 0): string => `${digits}`.padStart(2, '0');

function toDate(value: unknown): Date {
  const [, year, month, day, hour, minute, second, utc = '', sign, hours, minutes] =
    DATE_TEXT.exec(`${value}`) ?? [];
  // A number counts seconds, unless it can be a date without separators.
  const number = +(value as number);
  if (!year || number >= 21e6 || number < 1e7) {
    return new Date(value instanceof Date ? number : number * 1000);
  }
  const zone = sign ? `${sign + two(hours)}:${two(minutes)}` : utc;
  return new Date(
    `${year}-${two(month)}-${two(day)}T${two(hour)}:${two(minute)}:${two(second)}${zone}`,
  );
}

/** Applies a modifier such as `DT(ISO)`, in the local time zone. Undefined if it cannot. */
export function formatDate(modifier: string, value: unknown): string | undefined {
  if (modifier === 'YEAR' && /^\d{4}$/.test(`${value}`)) return `${value}`;
  const date = toDate(
    modifier === 'TIME' && /^\d\d?:/.test(`${value}`) ? `20000101T${value}` : value,
  );
  // The language fixes this text: "Sun Jun 04 2017 08:30:55 GMT+0200".
  const [weekday, month, day, year, time, zone] = `${date}`.split(/ GMT| /);
  if (!time) return undefined;
  const iso = `${year}-${two(date.getMonth() + 1)}-${day}`;
  const texts = {
    YEAR: year,
    DATE: iso,
    TIME: time,
    DT: `${iso} ${time}`,
    'DT(FT)': `${iso} ${time}`,
    'DT(ISO)': `${iso}T${time}${zone}`,
    'DT(ASC)': `${weekday} ${month} ${`${+day!}`.padStart(2)} ${time} ${year}`,
    'DT(RFC822)': `${weekday}, ${day} ${month} ${year!.slice(2)} ${time} ${zone}`,
    'DT(RFC2822)': `${weekday}, ${day} ${month} ${year} ${time} ${zone}`,
  };
  return own(texts, modifier) as string | undefined;
}
