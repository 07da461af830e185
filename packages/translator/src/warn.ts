import type { DiagnosticHandler, LexipoError } from '@lexipo/utils';

export function warn(handler: DiagnosticHandler | undefined, code: string, message: string): void {
  handler?.({ code, severity: 'warning', message });
}

/** Runs an action that must not throw at the user. What it throws is passed on as warnings. */
export function attempt<Result>(
  handler: DiagnosticHandler | undefined,
  code: string,
  action: () => Result,
): Result | undefined {
  try {
    return action();
  } catch (error) {
    const diagnostics = (error as LexipoError | undefined)?.diagnostics;
    for (const found of diagnostics ?? [{ code, message: `${error}` }]) {
      handler?.({ ...found, severity: 'warning' });
    }
    return undefined;
  }
}
