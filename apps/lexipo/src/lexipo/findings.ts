// Prints the findings of a check: errors first, and only a few warnings of each code.

import type { Reporter } from '@lexipo/command-kit';
import { type Diagnostic, isError } from '@lexipo/utils';
import { addToGroup, counted } from '@lexipo/utils/internal';

const SHOWN_PER_CODE = 5;

/** Errors first. Otherwise the order stays. */
export function errorsFirst(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
}

/** The warnings by their code. Those about placeholders and tags come first, white space last. */
function warningsByCode(diagnostics: readonly Diagnostic[]): [string, Diagnostic[]][] {
  const groups = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity === 'warning') addToGroup(groups, diagnostic.code, diagnostic);
  }
  const rankOf = (code: string): number => {
    if (/^check-(?:format|markup|plural|source)-/.test(code)) return 0;
    return /^check-(?:header-|whitespace)/.test(code) ? 2 : 1;
  };
  return [...groups].sort(([a], [b]) => rankOf(a) - rankOf(b));
}

/** All errors, and then the first few warnings of each code, or with `showsAll` every one. */
export function showFindings(
  reporter: Reporter,
  diagnostics: readonly Diagnostic[],
  showsAll: boolean,
): void {
  for (const error of diagnostics.filter(isError)) reporter.report(error);
  for (const [code, warnings] of warningsByCode(diagnostics)) {
    const shown = showsAll ? warnings : warnings.slice(0, SHOWN_PER_CODE);
    for (const warning of shown) reporter.report(warning);
    if (shown.length === warnings.length) continue;
    const files = counted(new Set(warnings.map(({ file }) => file)).size, 'file');
    const rest = warnings.length - shown.length;
    reporter.notice(
      `${code}: ${warnings.length} warnings in ${files}; --verbose shows the other ${rest}`,
    );
  }
}
