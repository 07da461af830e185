import { type DiagnosticHandler, matchLocales } from '@lexipo/utils';
import { memoize } from '../memoize.js';
import { own } from '../own.js';
import { warn } from '../warn.js';
import { type Context, parseContext } from './settings.js';

/** The program's alternatives, or a map from them to the catalog's values, or `'IGNORE'`. */
export type Alternatives = readonly string[] | Readonly<Record<string, string>> | string;

/** Alternatives for all languages, or by `alternatives`, `default` and languages (`'nl,de'`). */
export type ContextRule = readonly string[] | string | Readonly<Record<string, Alternatives>>;

/** The rule of each context tag, as data. */
export type ContextRulesInit = Readonly<Record<string, ContextRule>>;

/** A `ContextRules` object, named by its shape so that a page need not carry the class. */
export interface HasContextRules {
  readonly rules: ContextRulesInit;
  /** Tells the object from plain rules that have a tag named `rules`. */
  expand(text: string): unknown;
}

export function plainRules(rules: ContextRulesInit | HasContextRules): ContextRulesInit {
  return typeof rules?.expand === 'function'
    ? (rules as HasContextRules).rules
    : (rules as ContextRulesInit);
}

export const IGNORE = 'IGNORE';

/** From each alternative to its value in one language's msgctxt. Empty if the tag is ignored. */
export function valuesOf(rule: ContextRule, locale = ''): Map<string, string> {
  const parts = rule as Record<string, Alternatives>;
  const byLanguage = Object.fromEntries(
    Object.keys(parts).flatMap((key) => key.split(/[\s,]+/).map((name) => [name, parts[key]])),
  );
  // Grammar does not change with the script: a rule for `sr` also holds for `sr@latin`.
  const [best = locale.replace(/[-_@].*/s, '')] = matchLocales(locale, Object.keys(byLanguage));
  const layers = Array.isArray(rule)
    ? [rule]
    : [parts.alternatives, parts.default, byLanguage[best]];
  // A map amends the layers before it; a list or IGNORE replaces them.
  let pairs: [string, string][] = [];
  for (const layer of layers) {
    if (Array.isArray(layer)) pairs = layer.map((name) => [`${name}`, name]);
    else pairs = layer === IGNORE ? [] : [...pairs, ...Object.entries<string>(layer ?? {})];
  }
  return new Map(pairs);
}

/** `valuesOf` by rule and locale: working them out takes much longer than showing a message. */
const knownValues = /* @__PURE__ */ new WeakMap<object, (locale: string) => Map<string, string>>();

function rememberedValuesOf(rule: ContextRule, locale = ''): Map<string, string> {
  if (typeof rule === 'string') return valuesOf(rule, locale);
  let valuesIn = knownValues.get(rule);
  if (!valuesIn) {
    valuesIn = memoize(500, (name) => valuesOf(rule, name));
    knownValues.set(rule, valuesIn);
  }
  return valuesIn(locale);
}

/** The value of each tag that a language heeds. An unusable one is its first alternative. */
export function selectValues(
  rules: ContextRulesInit,
  tags: readonly string[],
  locale: string | undefined,
  context: Context,
  onDiagnostic?: DiagnosticHandler,
): [tag: string, value: string][] {
  const pairs: [tag: string, value: string][] = [];
  for (const tag of tags) {
    const rule = own(rules, tag) as ContextRule | undefined;
    if (!rule) {
      warn(onDiagnostic, 'context-no-value', `no rule for <${tag}`);
      continue;
    }
    const values = rememberedValuesOf(rule, locale);
    let value = values.get(`${own(context, tag)}`);
    if (value === undefined && values.size > 0) {
      warn(onDiagnostic, 'context-no-value', `no value for <${tag}`);
      [value] = values.values();
    }
    if (value !== undefined && value !== IGNORE) pairs.push([tag, value]);
  }
  return pairs;
}

export function generateMsgctxt(pairs: readonly (readonly string[])[]): string | undefined {
  const words = pairs.map(([tag, value]) => `${tag}=${value}`);
  return words.length > 1 ? words.sort().join(' ') : words[0];
}

/** How many conditions of a msgctxt a context meets; zero if not all. A comma is "or", a space "and". */
export function specificity(msgctxt: string, context: Context): number {
  return msgctxt.split(',').reduce((best, choice) => {
    const terms = Object.entries(parseContext(choice));
    const holds = terms.every(([name, value]) => `${own(context, name)}` === value);
    return holds && terms.length > best ? terms.length : best;
  }, 0);
}
