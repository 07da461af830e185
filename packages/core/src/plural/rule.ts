import { type DiagnosticHandler, fail, type LexipoError } from '@lexipo/utils';
import { MAX_NPLURALS } from './limits.js';
import { compileExpression } from './rule-expression.js';

export interface PluralRule {
  readonly nplurals: number;
  /** The form for a count, whatever its sign. Form 0 where the rule fails, as in GNU gettext. */
  index(n: number): number;
  /** What the expression gives, even if there is no such form; NaN if it divides by zero. */
  evaluate(n: number): number;
}

const REMEMBERED_COUNTS = 1024;

/** Reads the value of a `Plural-Forms` header. */
export function parsePluralForms(text: string): PluralRule {
  const nplurals = Number(/nplurals\s*=\s*(\d+)/i.exec(text)?.[1]);
  const expression = /\bplural\s*=([^;]*)/i.exec(text)?.[1];
  if (!nplurals || !expression) fail('plural-syntax', 'expected "nplurals=N; plural=RULE;"');
  if (nplurals > MAX_NPLURALS) fail('plural-limit', `nplurals is over ${MAX_NPLURALS}`);
  const evaluate = compileExpression(expression);
  const compute = (n: number): number => {
    const form = evaluate(Math.abs(n));
    return form > 0 && form < nplurals ? form | 0 : 0;
  };
  // Each form plus one, so that zero means "not asked yet".
  const known = new Uint8Array(REMEMBERED_COUNTS);
  const index = (n: number): number => {
    if ((n & (REMEMBERED_COUNTS - 1)) !== n) return compute(n);
    known[n] ||= compute(n) + 1;
    return known[n] - 1;
  };
  return { nplurals, index, evaluate };
}

/**
 * The rule to translate with. A header that is missing or still holds the template's placeholders
 * gives English's rule; so does a faulty one, with a warning.
 */
export function pluralRuleOf(
  headerValue: string | undefined,
  onDiagnostic?: DiagnosticHandler,
): PluralRule {
  try {
    if (headerValue && !/INTEGER|EXPRESSION/.test(headerValue)) {
      return parsePluralForms(headerValue);
    }
  } catch (error) {
    onDiagnostic?.({ ...(error as LexipoError).diagnostics[0]!, severity: 'warning' });
  }
  return parsePluralForms('nplurals=2;plural=n!=1');
}
