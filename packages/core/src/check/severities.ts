import type { Diagnostic } from '@lexipo/utils';

/** By diagnostic code: `'off'` drops it, and the other two replace its severity. */
export type Severities = Readonly<Record<string, 'off' | 'warning' | 'error'>>;

/**
 * Drops diagnostics, or changes their severity, by their code. `checkCatalog` does this for its
 * own; use it for others, such as `catalog.diagnostics`. It never throws.
 */
export function applySeverities(
  diagnostics: readonly Diagnostic[],
  severities: Severities = {},
): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const { code } = diagnostic;
    const severity = Object.hasOwn(severities, code) ? severities[code] : undefined;
    if (severity === undefined) return diagnostic;
    return severity === 'off' ? [] : { ...diagnostic, severity };
  });
}
