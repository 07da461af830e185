/** What became of one source. */
export interface Outcome {
  /** The code of the error that stopped it. */
  failure?: string;
  hasWarnings?: boolean;
  unresolved?: number;
}

export const BAD_ARGUMENTS_OR_FILE = 1;
const OTHER_FAILURE = 2;
const WARNINGS = 3;
/** POSIX shows -N as 256 - N, which must not come to mean one of the codes above. */
const MOST_UNRESOLVED = 252;

export const COUNT_FAILED = 255;
export const HIGHEST_COUNT = 254;

/** The original popp's exit code for a whole run. */
export function exitCodeOf(outcomes: readonly Outcome[]): number {
  const failure = outcomes.find((outcome) => outcome.failure)?.failure;
  if (failure) {
    const isAboutAccess = /^(?:usage$|file-|output-other-catalog$|include-bad-root$)/.test(failure);
    return isAboutAccess ? BAD_ARGUMENTS_OR_FILE : OTHER_FAILURE;
  }
  if (outcomes.some((outcome) => outcome.hasWarnings)) return WARNINGS;
  const unresolved = outcomes.reduce((sum, outcome) => sum + (outcome.unresolved ?? 0), 0);
  return unresolved === 0 ? 0 : -Math.min(unresolved, MOST_UNRESOLVED);
}
