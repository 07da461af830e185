import { type DiagnosticHandler, matchLocales } from '@lexipo/utils';
import { own } from '../own.js';
import { warn } from '../warn.js';
import { type Context, parseContext } from './settings.js';

/** The program's alternatives, or a map from them to the catalog's values, or `'IGNORE'`. */
export type Alternatives = readonly string[] | Readonly<Record<string, string>> | string;

/** Alternatives for all languages, or by `alternatives`, `default` and languages (`'nl,de'`). */
export type ContextRule = readonly string[] | string | Readonly<Record<string, Alternatives>>;

export type ContextRulesInit = Readonly<Record<string, ContextRule>>;

export const IGNORE = 'IGNORE';

const isMap = (value: unknown): value is Record<string, Alternatives> =>
  typeof value === 'object' && !Array.isArray(value);

/** From each alternative to its value in one language's msgctxt. Empty if the tag is ignored. */
export function valuesOf(rule: ContextRule, locale = ''): Map<string, string> {
  let layers: unknown[] = [rule];
  if (isMap(rule)) {
    const byLanguage = new Map(
      Object.keys(rule).flatMap((key) => key.split(/[\s,]+/).map((name) => [name, rule[key]])),
    );
    const [best] = matchLocales(locale, byLanguage.keys());
    layers = [rule.alternatives, rule.default, byLanguage.get(best!)];
  }
  // A map amends the layers before it; a list or IGNORE replaces them.
  let pairs: [string, string][] = [];
  for (const layer of layers) {
    if (Array.isArray(layer)) pairs = layer.map((name) => [`${name}`, name]);
    else if (layer)
      pairs = isMap(layer) ? pairs.concat(Object.entries(layer as Record<string, string>)) : [];
  }
  return new Map(pairs);
}

/** The value of each tag that a language heeds. An unusable one is its first alternative. */
export function selectValues(
  rules: ContextRulesInit,
  tags: readonly string[],
  locale: string | undefined,
  context: Context,
  onDiagnostic?: DiagnosticHandler,
): [tag: string, value: string][] {
  return tags.flatMap((tag): [string, string][] => {
    const rule = own(rules, tag) as ContextRule | undefined;
    if (!rule) warn(onDiagnostic, 'context-unknown-tag', `no rule for the context tag "${tag}"`);
    const values = valuesOf(rule ?? IGNORE, locale);
    const [first = IGNORE] = values.values();
    const value = values.get(`${own(context, tag)}`);
    if (values.size && value === undefined) {
      warn(onDiagnostic, 'context-no-value', `no known value for the context tag "${tag}"`);
    }
    return (value ?? first) === IGNORE ? [] : [[tag, value ?? first]];
  });
}

export function generateMsgctxt(pairs: readonly (readonly string[])[]): string | undefined {
  const words = pairs.map((pair) => pair.join('='));
  return words.sort().join(' ') || undefined;
}

/**
 * The candidates that a context satisfies, the most specific first. In a msgctxt a comma means
 * "or", and a space "and".
 */
export function matchMsgctxts(candidates: readonly string[], context: Context): string[] {
  const specificity = (msgctxt: string): number =>
    msgctxt.split(',').reduce((best, choice) => {
      const terms = Object.entries(parseContext(choice));
      const holds = terms.every(([name, value]) => `${own(context, name)}` === value);
      return holds ? Math.max(best, terms.length) : best;
    }, 0);
  return candidates.filter(specificity).sort((a, b) => specificity(b) - specificity(a));
}
