import { fail, parseLocale, quoted } from '@lexipo/utils';
import { type ContextRulesInit, IGNORE } from './select.js';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function wrong(tag: string, problem: string): never {
  return fail('context-bad-rule', `the context rule for ${quoted(tag)} ${problem}`);
}

function checkAlternatives(tag: string, alternatives: unknown): void {
  if (alternatives === IGNORE) return;
  if (typeof alternatives !== 'object' || alternatives === null) {
    wrong(tag, `needs a list, a map or "${IGNORE}", not ${quoted(String(alternatives))}`);
  }
  for (const value of Object.values(alternatives)) {
    if (typeof value !== 'string' && typeof value !== 'number') {
      wrong(tag, 'has a value that is not a string');
    }
    // A space or a comma would change what the msgctxt means.
    if (!/^[^\s,\0\x04]+$/.test(`${value}`)) {
      wrong(tag, `has the value ${quoted(`${value}`)}, which is not one word`);
    }
  }
}

export function checkRules(rules: unknown): asserts rules is ContextRulesInit {
  if (!isRecord(rules)) fail('context-bad-rule', 'context rules must map each tag to its rule');
  for (const [tag, rule] of Object.entries(rules)) {
    if (!/^\w+$/.test(tag)) wrong(tag, 'is unusable: a tag is letters, digits and underscores');
    if (!isRecord(rule)) {
      checkAlternatives(tag, rule);
      continue;
    }
    for (const [key, alternatives] of Object.entries(rule)) {
      const isKnown = key === 'alternatives' || key === 'default';
      if (!isKnown && !key.match(/[^\s,]+/g)?.every(parseLocale)) {
        wrong(tag, `has the key ${quoted(key)}; use "alternatives", "default" or languages`);
      }
      checkAlternatives(tag, alternatives);
    }
  }
}
