import { currentDate, formatPoDate, parsePoDate } from '@lexipo/core';

const ISO_8601 =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):?(\d\d)(?::?\d\d(?:[.,]\d+)?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?)?$/i;
/** Eight digits that look like a day are one: as Unix time they would fall in August 1970. */
const COMPACT_DAY = /^((?:19|20)\d\d)(\d\d)(\d\d)(?=T|$)/;
const RELATIVE = /^([+-]\d{1,9}) ?([YyMWwDdHhms]?)$/;
const SECONDS_IN: Record<string, number> = { w: 604_800, d: 86_400, h: 3600, m: 60, s: 1 };

/** Whether this is a zone's name, such as `Asia/Tokyo`, or an offset such as `+0900`. */
export function isTimeZone(zone: string): boolean {
  if (/^[+-]/.test(zone)) return /^[+-](?:[01]?\d|2[0-3])(?::?[0-5]\d)?$/.test(zone);
  try {
    formatPoDate(new Date(0), zone);
    return true;
  } catch {
    return false;
  }
}

/** The 31st of January and a month is the last day of February. */
function addMonths(date: Date, months: number): Date {
  const result = new Date(date);
  result.setUTCMonth(date.getUTCMonth() + months);
  if (result.getUTCDate() !== date.getUTCDate()) result.setUTCDate(0);
  return result;
}

function fromNow(count: number, unit: string): Date | undefined {
  if (unit === 'M') return addMonths(currentDate(), count);
  if (unit.toLowerCase() === 'y') return addMonths(currentDate(), count * 12);
  const seconds = SECONDS_IN[unit.toLowerCase()];
  return seconds ? new Date(currentDate().getTime() + count * seconds * 1000) : undefined;
}

function fromIso(text: string, zone: string | undefined): Date | undefined {
  const match = ISO_8601.exec(text.replace(COMPACT_DAY, '$1-$2-$3'));
  if (!match) return undefined;
  const [, year, month, day, hour = '00', minute = '00', offset] = match;
  const clock = `${year}-${month}-${day} ${hour}:${minute}`;
  let date = parsePoDate(clock);
  // Date would take the 30th of February as a day in March.
  if (!date || !formatPoDate(date, '+0000').startsWith(clock)) return undefined;
  if (offset) return parsePoDate(clock + offset.toUpperCase());
  // The offset depends on the moment, so a first guess near a change of the clocks needs a second.
  for (let round = 0; date && round < 2; round++) {
    date = parsePoDate(clock + formatPoDate(date, zone).slice(-5));
  }
  return date;
}

function parseDate(text: string, zone: string | undefined): Date | undefined {
  if (text === 'now') return currentDate();
  if (COMPACT_DAY.test(text)) return fromIso(text, zone);
  if (/^@?\d+(?:\.\d+)?$/.test(text)) return new Date(Number(text.replace('@', '')) * 1000);
  const [, count, unit] = RELATIVE.exec(text) ?? [];
  return count ? fromNow(Number(count), unit || 's') : fromIso(text, zone);
}

/** Reads ISO 8601, Unix time, `now` or `+1D`; undefined if the text is none of these. */
export function headerDate(text: string, zone: string | undefined): Date | undefined {
  const date = parseDate(text.trim(), zone);
  const year = date?.getUTCFullYear() ?? Number.NaN;
  return date && year > 0 && year < 9999 ? date : undefined;
}
