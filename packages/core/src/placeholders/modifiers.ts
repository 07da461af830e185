// What the translator's own modifiers take. The translator applies them; the check only knows them.
import type { PlaceholderModifier } from './named.js';
import { parsePrintfModifier } from './translator-printf.js';

export type ValueKind = 'number' | 'date' | 'list' | 'any';

const BUILT_IN: readonly (readonly [spelling: RegExp, kind: ValueKind])[] = [
  [/^(?:BYTES|CURRENCY\(\s*[A-Za-z]{3}\s*\))$/, 'number'],
  [/^(?:NUMBER|PERCENT)(?:\(\s*(?:(?:[01]?\d|20)\s*)?\))?$/, 'number'],
  [/^(?:YEAR|DATE|TIME|DT(?:\((?:FT|ISO|ASC|RFC822|RFC2822)\))?)$/, 'date'],
  [/^LOCAL(?:DATE|TIME)(?:\(\s*(?:(?:full|long|medium|short)\s*)?\))?$/, 'date'],
  [/^(?:AND|OR)$/, 'list'],
];

/** The translator prints no more decimals than this. */
const MAX_DECIMALS = 80;

function kindOfPrintf(source: string): ValueKind | undefined {
  const directive = parsePrintfModifier(source);
  if (!directive) return undefined;
  if (directive.conversion.toLowerCase() === 's') return 'any';
  return Number(directive.precision ?? 0) <= MAX_DECIMALS ? 'number' : undefined;
}

/** The kind of value that a modifier takes. Undefined if the translator has none that is spelt so. */
export function kindOfModifier({ kind, source }: PlaceholderModifier): ValueKind | undefined {
  if (kind === 'default') return 'any';
  if (kind === 'printf') return kindOfPrintf(source);
  return BUILT_IN.find(([spelling]) => spelling.test(source))?.[1];
}

/** `CURRENCY` and `CURRENCY(unit)` take the currency from a value, which only a msgid can ask for. */
export function takesCurrencyFromValue({ source }: PlaceholderModifier): boolean {
  return /^CURRENCY(?:\(\s*[\w.]*\s*\))?$/.test(source);
}

/** Whether the translator has a modifier of this name, with whatever argument. */
export function isBuiltInModifier(name: string): boolean {
  return /^(?:BYTES|NUMBER|PERCENT|CURRENCY|YEAR|DT|(?:LOCAL)?(?:DATE|TIME)|AND|OR)$/.test(name);
}
