import { type DiagnosticHandler, fail, type LexipoError } from '@lexipo/utils';
import { MAX_NPLURALS } from './limits.js';
import { parseExpression } from './rule-expression.js';
import { compileTree, formOf, type RuleTree } from './rule-tree.js';

/** Which plural form of a language each count takes. */
export interface PluralRule {
  /** How many forms there are. */
  readonly nplurals: number;
  /** The form for a count, whatever its sign. Form 0 where the rule fails, as in GNU gettext. */
  index(n: number): number;
  /** What the expression gives, even if there is no such form; NaN if it divides by zero. */
  evaluate(n: number): number;
}

/** The counts below this are worked out in advance. */
const COMMON_COUNTS = 200;

/** A `Plural-Forms` header as plain data. Throws as `parsePluralForms` does. */
export function parseRule(text: string): { nplurals: number; tree: RuleTree } {
  const nplurals = Number(/nplurals\s*=\s*(\d+)/i.exec(text)?.[1]);
  if (!(nplurals > 0 && nplurals <= MAX_NPLURALS)) {
    fail(nplurals ? 'plural-limit' : 'plural-syntax', `nplurals must be 1 to ${MAX_NPLURALS}`);
  }
  return { nplurals, tree: parseExpression(/plural\s*=([^;]*)/i.exec(text)?.[1] ?? '') };
}

/**
 * Reads the value of a `Plural-Forms` header. The expression is parsed, never run as code.
 * @throws A `LexipoError`: `plural-syntax` or `plural-limit`.
 * @example
 * parsePluralForms('nplurals=2; plural=n > 1;').index(0); // 0
 */
export function parsePluralForms(text: string): PluralRule {
  const { nplurals, tree } = parseRule(text);
  const evaluate = compileTree(tree);
  const compute = (n: number): number => formOf(n, evaluate, nplurals);
  const common = Array.from({ length: COMMON_COUNTS }, (_, n) => compute(n));
  const index = (n: number): number => common[n] ?? compute(n);
  return { nplurals, index, evaluate };
}

/**
 * The rule to translate with. A header that is missing or still holds the template's placeholders
 * gives English's rule; so does a faulty one, with a warning. To refuse those instead, use {@link
 * parsePluralForms}.
 */
export function pluralRuleOf(
  headerValue: string | undefined,
  onDiagnostic?: DiagnosticHandler,
): PluralRule {
  try {
    if (headerValue && !/EXPRESSION/.test(headerValue)) {
      return parsePluralForms(headerValue);
    }
  } catch (error) {
    const [fault] = (error as LexipoError).diagnostics;
    if (fault) onDiagnostic?.({ ...fault, severity: 'warning' });
  }
  return parsePluralForms('nplurals=2;plural=n!=1');
}
