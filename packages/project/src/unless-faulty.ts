import { LexipoError } from '@lexipo/utils';

/** Undefined if the action throws a `LexipoError`, for a step that can do without a bad file. */
export function unlessFaulty<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof LexipoError) return undefined;
    throw error;
  }
}
