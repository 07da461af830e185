const PO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d[:-]\d\d)(:\d\d)?)? ?(?:([+-]\d\d):?(\d\d)?|Z|UTC|GMT)?$/;

/** Reads `2024-05-01 12:30+0200`, also with `12-30`. A template's `YEAR-MO-DA` gives undefined. */
export function parsePoDate(text: string): Date | undefined {
  const match = PO_DATE.exec(text.trim());
  if (!match) return undefined;
  const [, day, time = '00:00', seconds = ':00', hours = '+00', minutes = '00'] = match;
  const date = new Date(`${day}T${time.replace('-', ':')}${seconds}${hours}:${minutes}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

function minutesEastOfUtc(date: Date, timeZone: string | undefined): number {
  if (timeZone === undefined) return -date.getTimezoneOffset();
  const OFFSET = /([+-])(\d\d?):?(\d\d)?(?::\d\d)?$/;
  const name = /^[+-]\d/.test(timeZone)
    ? timeZone
    : new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(date);
  const [, sign, hours = 0, minutes = 0] = OFFSET.exec(name) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/**
 * Writes `2024-05-01 12:30+0200`, in an IANA zone, at an offset such as `+0900`, or in local time.
 * An unknown zone is a `RangeError`.
 */
export function formatPoDate(date: Date, timeZone?: string): string {
  const offset = minutesEastOfUtc(date, timeZone);
  const clock = new Date(date.getTime() + offset * 60_000).toISOString();
  const zone = Math.trunc(Math.abs(offset) / 60) * 100 + (Math.abs(offset) % 60);
  const sign = offset < 0 ? '-' : '+';
  return `${clock.slice(0, 10)} ${clock.slice(11, 16)}${sign}${String(zone).padStart(4, '0')}`;
}

/**
 * Now, or the moment in `SOURCE_DATE_EPOCH`, which reproducible builds set.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function currentDate(): Date {
  const epoch = globalThis.process?.env?.SOURCE_DATE_EPOCH;
  return epoch && /^\d{1,11}$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date();
}
