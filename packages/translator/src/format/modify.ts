import { fail } from '@lexipo/utils';
import { formatBytes } from './bytes.js';
import { DATE_MODIFIER, formatDate } from './dates.js';
import type { FormatOptions, Modifier, NamedValues } from './options.js';
import { PRINTF, printf } from './printf.js';
import { serialize } from './serialize.js';

const DEFAULT = /^\/\/\s*(?:"([^"]*)"|'([^']*)'|([^\s%]+))/;

type Apply = (value: unknown, match: RegExpMatchArray) => unknown;
type Step = readonly [selector: string | RegExp, apply: Apply];

const isBlank = (value: unknown): boolean => value == null || value === '';

/** A built-in format goes to each member of a list, and leaves a blank to a later default. */
const each =
  (format: Apply): Apply =>
  (value, match) => {
    if (Array.isArray(value)) return value.map((member) => each(format)(member, match));
    const padsText = value === '' && /s/i.test(match[4] ?? '');
    return isBlank(value) && !padsText ? value : format(value, match);
  };

function matchStart(text: string, selector: string | RegExp): RegExpMatchArray | null {
  if (typeof selector !== 'string') return text.search(selector) ? null : text.match(selector);
  // `EUR` does not select `EURO`.
  const splitsWord = /\w\w/.test(text.slice(selector.length - 1, selector.length + 1));
  return text.startsWith(selector) && !splitsWord ? [selector] : null;
}

/** Applies the modifiers of a placeholder to its value, from left to right. */
export function modify(
  start: unknown,
  text: string,
  values: NamedValues,
  options: FormatOptions,
): unknown {
  const { modifiers = [], locale } = options;
  const custom: [string | RegExp, Modifier][] = Array.isArray(modifiers)
    ? modifiers
    : Object.entries(modifiers);
  const steps: Step[] = [
    ...custom.map(
      ([selector, apply]): Step => [
        selector,
        (value, [modifier]) => apply(value, { modifier, values, locale }),
      ],
    ),
    [DEFAULT, (value, match) => (isBlank(value) ? (match[1] ?? match[2] ?? match[3]) : value)],
    [PRINTF, each((value, match) => printf(value, match, () => serialize(value, values, options)))],
    [/^BYTES\b/, each(formatBytes)],
    [DATE_MODIFIER, each(formatDate)],
  ];
  let value = start;
  let rest = text;
  const applies = ([selector, apply]: Step): boolean => {
    const match = matchStart(rest, selector);
    if (!match?.[0]) return false;
    value = apply(value, match);
    rest = rest.slice(match[0].length).trimStart();
    return true;
  };
  while (rest) if (!steps.some(applies)) fail('format-bad-modifier', `unknown modifier "${rest}"`);
  return value;
}
