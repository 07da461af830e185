import { applySeverities } from '@lexipo/core';
import { type Diagnostic, isError, LexipoError } from '@lexipo/utils';
import type { ProjectDomain } from './domain.js';
import type { RunOptions } from './project.js';

/** Takes a run's diagnostics, so that one bad file does not hide the faults of the others. */
export class Log {
  readonly #options: RunOptions;
  readonly #errors: Diagnostic[] = [];

  constructor(options: RunOptions) {
    this.#options = options;
  }

  get errorCount(): number {
    return this.#errors.length;
  }

  /** A domain's `checks` may drop a warning or make it an error. Errors stay as they are. */
  report(diagnostics: readonly Diagnostic[], domain?: ProjectDomain): void {
    for (const found of diagnostics) {
      const [diagnostic] = isError(found)
        ? [found]
        : applySeverities([found], domain?.settings.checks);
      if (!diagnostic) continue;
      if (isError(diagnostic)) this.#errors.push(diagnostic);
      this.#options.onDiagnostic?.(diagnostic);
    }
  }

  /** As `report`, but `checks` may also lower or drop an error, such as that of `minTranslated`. */
  reportFindings(diagnostics: readonly Diagnostic[], domain: ProjectDomain): void {
    this.report(applySeverities(diagnostics, domain.settings.checks));
  }

  /** Reports a `LexipoError` from the action, and then gives undefined. */
  attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      this.report(error.diagnostics);
      return undefined;
    }
  }

  progress(step: string, done: number, total: number): void {
    this.#options.onProgress?.(step, done, total);
  }

  /** The results for those items whose job does not fail. */
  each<Item, Result>(step: string, items: readonly Item[], job: (item: Item) => Result): Result[] {
    const results: Result[] = [];
    for (const [index, item] of items.entries()) {
      this.progress(step, index, items.length);
      this.attempt(() => results.push(job(item)));
    }
    return results;
  }

  /** Ends a run. Errors that nobody listened to are thrown, so that none passes unseen. */
  finish<Result>(result: Result): Result {
    if (this.errorCount > 0 && !this.#options.onDiagnostic) throw new LexipoError(this.#errors);
    return result;
  }
}
