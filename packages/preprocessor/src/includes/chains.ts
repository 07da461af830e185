import { type Diagnostic, LexipoError, type Location, type Note } from '@lexipo/utils';

/** Remembers which directive brought each file in, so that diagnostics can show the way there. */
export class IncludeChains {
  readonly #directiveOf = new Map<string | undefined, Location>();

  record(file: string, { file: includer, line }: Location): void {
    this.#directiveOf.set(file, { file: includer, line });
  }

  explain(diagnostic: Diagnostic): Diagnostic {
    const chain: Note[] = [];
    let directive = this.#directiveOf.get(diagnostic.file);
    for (; directive; directive = this.#directiveOf.get(directive.file)) {
      chain.push({ message: 'included from here', ...directive });
    }
    if (chain.length === 0) return diagnostic;
    return { ...diagnostic, notes: [...(diagnostic.notes ?? []), ...chain] };
  }

  /** Runs an action, and adds the chain to each of its errors. */
  explaining<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (cause) {
      if (!(cause instanceof LexipoError)) throw cause;
      const diagnostics = cause.diagnostics.map((diagnostic) => this.explain(diagnostic));
      throw new LexipoError(diagnostics, { cause });
    }
  }
}
