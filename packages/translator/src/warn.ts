import type { Diagnostic, DiagnosticHandler } from '@lexipo/utils';

export function warn(
  handler: DiagnosticHandler | undefined,
  code: Diagnostic['code'],
  message: string,
): void {
  handler?.({ code, severity: 'warning', message });
}

/** Runs an action, and gives undefined if it throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The text of a value that need not have one, such as whatever was thrown. */
export function textOf(value: unknown): string {
  return attempt(() => String(value)) ?? typeof value;
}

/** Tells which import of `translator/mini` would serve a message or a catalog. */
export function warnOfFeature(handler: DiagnosticHandler, subject: string, feature: string): void {
  const message = `${subject} needs use: [${feature}] of translator/mini`;
  warn(handler, 'translator-missing-feature', message);
}
