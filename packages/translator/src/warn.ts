import type { DiagnosticHandler } from '@lexipo/utils';

export function warn(handler: DiagnosticHandler | undefined, code: string, message: string): void {
  handler?.({ code, severity: 'warning', message });
}

/** Runs an action that must not throw at the user. What it throws goes to the handler, if any. */
export function attempt<Result>(
  action: () => Result,
  handler?: DiagnosticHandler,
  code?: string,
): Result | undefined {
  try {
    return action();
  } catch (error) {
    warn(handler, code!, `${error}`);
    return undefined;
  }
}
