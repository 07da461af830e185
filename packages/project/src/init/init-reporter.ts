import type { Diagnostic } from '@lexipo/utils';
import type { Log } from '../log.js';

/** The first few of a list, and how many more there are. */
export function someOf(items: readonly string[], most = 3): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Reports what `init` guessed, passed over or could not read. None of that stops it. */
export class InitReporter {
  readonly #log: Log;
  readonly #onGuess: ((message: string) => void) | undefined;
  readonly #said = new Set<string>();

  constructor(log: Log, onGuess?: (message: string) => void) {
    this.#log = log;
    this.#onGuess = onGuess;
  }

  guessed(message: string): void {
    this.#onGuess?.(message);
  }

  passedOver(message: string): void {
    this.#say({ code: 'project-not-read', severity: 'warning', message });
  }

  notFound(message: string): void {
    this.#say({ code: 'project-messages-not-found', severity: 'warning', message });
  }

  /** The first fault of a file that could not be read. */
  fault(diagnostic: Diagnostic | undefined): void {
    if (diagnostic) this.#say({ ...diagnostic, severity: 'warning' });
  }

  /** A missing compiler is the same fault in every component. */
  #say(diagnostic: Diagnostic): void {
    if (!this.#said.has(diagnostic.message)) this.#log.report([diagnostic]);
    this.#said.add(diagnostic.message);
  }
}
