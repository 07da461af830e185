import { fail } from './diagnostic.js';
import { quoted } from './render-diagnostic.js';

/** Why a report is made, from the least to the most severe. */
export const REASONS = [
  'TRACE',
  'ASSERT',
  'INFO',
  'NOTICE',
  'WARNING',
  'MISTAKE',
  'ERROR',
  'FAULT',
  'ALERT',
  'FAILURE',
  'PANIC',
] as const;

/** The name of one of the {@link REASONS}. */
export type Reason = (typeof REASONS)[number];

const FATAL: readonly Reason[] = ['ERROR', 'FAULT', 'FAILURE', 'PANIC'];
const SYSTEM: readonly Reason[] = ['FAULT', 'ALERT', 'FAILURE'];

const GROUPS: Readonly<Record<string, readonly Reason[]>> = {
  USER: ['MISTAKE', 'ERROR'],
  PROGRAM: ['TRACE', 'ASSERT', 'INFO', 'NOTICE', 'WARNING', 'PANIC'],
  SYSTEM,
  FATAL,
  ALL: REASONS,
  NONE: [],
};

/** Whether a name is one of the {@link REASONS}, in capitals. */
export function isReason(name: string): name is Reason {
  return (REASONS as readonly string[]).includes(name);
}

/** Whether a report for this reason stops the program. */
export function isFatal(reason: Reason): boolean {
  return FATAL.includes(reason);
}

/** Whether a report for this reason carries the operating system's error. */
export function usesErrno(reason: Reason): boolean {
  return SYSTEM.includes(reason);
}

function rankOf(name: string): number {
  if (isReason(name)) return REASONS.indexOf(name);
  return fail('reason-unknown', `unknown reason ${quoted(name)}; use ${REASONS.join(', ')}`);
}

function expandBlock(block: string): readonly Reason[] {
  if (block === '') return [];
  const group = Object.hasOwn(GROUPS, block) ? GROUPS[block] : undefined;
  if (group) return group;
  const dash = block.indexOf('-');
  if (dash < 0) return REASONS.slice(rankOf(block), rankOf(block) + 1);
  const from = rankOf(block.slice(0, dash).trim() || 'TRACE');
  const to = rankOf(block.slice(dash + 1).trim() || 'PANIC');
  if (from > to) fail('reason-range', `the range ${quoted(block)} must start at its milder end`);
  return REASONS.slice(from, to + 1);
}

/**
 * The reasons in a list such as `INFO-ERROR,PANIC`, `ALERT-` or `USER`, by severity.
 *
 * @throws A `LexipoError`: `reason-unknown`, or `reason-range` for a range that runs backwards.
 * @example
 * expandReasons('USER'); // ['MISTAKE', 'ERROR']
 */
export function expandReasons(list: string | readonly string[]): Reason[] {
  const blocks = [list].flat().flatMap((text) => text.split(','));
  const chosen = new Set(blocks.flatMap((block) => expandBlock(block.trim())));
  return REASONS.filter((reason) => chosen.has(reason));
}
