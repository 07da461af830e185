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

/** From each alternative to its value in one language's msgctxt. Empty if the tag is ignored. */
export function valuesOf(rule: ContextRule, locale = ''): Map<string, string> {
  const parts = rule as Record<string, Alternatives>;
  const byLanguage = Object.fromEntries(
    Object.keys(parts).flatMap((key) => key.split(/[\s,]+/).map((name) => [name, parts[key]])),
  );
  // Grammar does not change with the script: a rule for `sr` also holds for `sr@latin`.
  const [best = locale.split(/[-_@]/)[0]] = matchLocales(locale, Object.keys(byLanguage));
  const layers = Array.isArray(rule)
    ? [rule]
    : [parts.alternatives, parts.default, byLanguage[best!]];
  // A map amends the layers before it; a list or IGNORE replaces them.
  let pairs: [string, string][] = [];
  for (const layer of layers) {
    if (Array.isArray(layer)) pairs = layer.map((name) => [`${name}`, name]);
    else pairs = layer === IGNORE ? [] : [...pairs, ...Object.entries<string>(layer ?? {})];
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
    const values = valuesOf(rule ?? [], locale);
    const given = values.get(`${own(context, tag)}`);
    const [value = IGNORE] = given == null ? values.values() : [given];
    if (!rule || (values.size && given == null)) {
      warn(onDiagnostic, 'context-no-value', `no ${rule ? 'value' : 'rule'} for <${tag}`);
    }
    return value === IGNORE ? [] : [[tag, value]];
  });
}

export function generateMsgctxt(pairs: readonly (readonly string[])[]): string | undefined {
  const words = pairs.map((pair) => pair.join('='));
  return words.sort().join(' ') || undefined;
}

/** How many conditions of a msgctxt a context meets; zero if not all. A comma is "or", a space "and". */
export function specificity(msgctxt: string, context: Context): number {
  return msgctxt.split(',').reduce((best, choice) => {
    const terms = Object.entries(parseContext(choice));
    const holds = terms.every(([name, value]) => `${own(context, name)}` === value);
    return holds && terms.length > best ? terms.length : best;
  }, 0);
}
