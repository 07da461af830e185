import type { DiagnosticHandler } from '@lexipo/utils';

export function warn(handler: DiagnosticHandler | undefined, code: string, message: string): void {
  handler?.({ code, severity: 'warning', message });
}

/** Runs an action that must not throw at the user. What it throws is passed on as a warning. */
export function attempt<Result>(
  handler: DiagnosticHandler | undefined,
  code: string,
  action: () => Result,
): Result | undefined {
  try {
    return action();
  } catch (error) {
    warn(handler, code, `${error}`);
    return undefined;
  }
}
