import { fail } from './diagnostic.js';
import { expandReasons, type Reason } from './reasons.js';
import { quoted } from './render-diagnostic.js';

/** How much a program reports, from the least to the most. A mode's number is its index. */
export const MODES = ['NORMAL', 'VERBOSE', 'ASSERT', 'DEBUG'] as const;

/** The name of one of the {@link MODES}. */
export type Mode = (typeof MODES)[number];
/** The position of a mode in {@link MODES}. */
export type ModeNumber = 0 | 1 | 2 | 3;

const ACCEPTED = ['NOTICE-', 'INFO-', 'ASSERT-', 'ALL'] as const;

type FirstMode = Readonly<Partial<Record<Reason, ModeNumber>>>;

// As in the table of Log::Report::Dispatcher's manual, from which its code departs in six cells.
const LOCATION_FROM: FirstMode = {
  ASSERT: 0,
  WARNING: 2,
  MISTAKE: 3,
  ERROR: 2,
  FAULT: 2,
  ALERT: 0,
  FAILURE: 0,
  PANIC: 0,
};
const STACK_FROM: FirstMode = { ERROR: 3, FAULT: 3, ALERT: 2, FAILURE: 2, PANIC: 0 };

/**
 * The number of a mode, given by its name in any case or by its number.
 *
 * @throws A `LexipoError`: `mode-unknown`.
 */
export function modeNumber(mode: string | number): ModeNumber {
  const text = String(mode);
  const number = MODES.findIndex(
    (name, index) => name === text.toUpperCase() || `${index}` === text,
  );
  if (number >= 0) return number as ModeNumber;
  return fail('mode-unknown', `unknown mode ${quoted(text)}; use ${MODES.join(', ')} or 0 to 3`);
}

/**
 * The reasons that are reported in a mode.
 *
 * @throws A `LexipoError`: `mode-unknown`.
 */
export function acceptedReasons(mode: string | number): Reason[] {
  return expandReasons(ACCEPTED[modeNumber(mode)]);
}

/**
 * Whether a report names the place in the program that made it.
 *
 * @throws A `LexipoError`: `mode-unknown`.
 */
export function mustShowLocation(mode: string | number, reason: Reason): boolean {
  return modeNumber(mode) >= (LOCATION_FROM[reason] ?? Infinity);
}

/**
 * Whether a report comes with a stack trace.
 *
 * @throws A `LexipoError`: `mode-unknown`.
 */
export function mustShowStack(mode: string | number, reason: Reason): boolean {
  return modeNumber(mode) >= (STACK_FROM[reason] ?? Infinity);
}
