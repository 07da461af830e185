import {
  type Placeholder,
  type PositionalPlaceholder,
  parseTags,
  type RichPart,
} from '@lexipo/core';
import { MAX_CACHED_TEMPLATES, memoize } from '../memoize.js';
import { own } from '../own.js';
import { warn } from '../warn.js';
import { modify, tagOf, toText, valueAt } from './insert.js';
import { listFormatOf } from './intl.js';
import type { FormatOptions, Formatter, NamedValues } from './options.js';
import { customText, hasOwnText, joinerOf } from './serialize.js';
import { namedTemplate } from './sprinti.js';
import { asNamed, byPosition, positionalTemplate } from './sprintp.js';

type Leaf = Placeholder | PositionalPlaceholder;

/** A template's parts, nested by its tags. Where those are broken, they stay text. */
interface Tree {
  parts: RichPart<Leaf>[];
  fault: string | undefined;
}

function treeParser(split: (template: string) => (string | Leaf)[]): (template: string) => Tree {
  return memoize(MAX_CACHED_TEMPLATES, (template) => {
    const flat = split(template);
    const { parts = flat, fault } = parseTags(flat);
    return { parts, fault };
  });
}

const namedTree = /* @__PURE__ */ treeParser(namedTemplate);
const positionalTree = /* @__PURE__ */ treeParser(positionalTemplate);
/** For a formatter of the program's own, which gets the text between the tags. */
const textTree = /* @__PURE__ */ treeParser((template) => [template]);

/** A node of the DOM, or an object that has no text of its own, as the frameworks' elements are. */
function isElement(value: unknown, options: FormatOptions): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return ('nodeType' in value || !hasOwnText(value)) && customText(value, options) === undefined;
}

/** The parts that one placeholder gives: its text, its element, or a list with elements in it. */
function partsOf(placeholder: Placeholder, values: NamedValues, options: FormatOptions): unknown[] {
  const { key, modifiers } = placeholder;
  const toPart = (value: unknown): unknown =>
    isElement(value, options) ? value : toText(key, value, values, options);
  const given = valueAt(key, values);
  const last = modifiers.at(-1)?.source ?? '';
  const isElementList = Array.isArray(given) && given.some((item) => isElement(item, options));
  if (!isElementList || (last && own(options.modifiers, last))) {
    // printf's plain `%s` asks for no text, only for the value.
    const passes = last === '%s' && modifiers.length === 1 && isElement(given, options);
    return [toPart(passes ? given : modify(placeholder, given, values, options))];
  }
  const members = given.map(toPart);
  const list = listFormatOf(last, tagOf(options));
  if (!list) return members.flatMap((member, index) => [index ? joinerOf(values) : '', member]);
  return list
    .formatToParts(members.map((member) => (typeof member === 'string' && member) || '*'))
    .map(({ type, value }) => (type === 'element' ? members.shift() : value));
}

/** Fills in a template with tags. These are found before any value goes in. */
export function fillRich(
  template: string,
  given: NamedValues,
  options: FormatOptions & { formatter?: string | Formatter },
): unknown[] {
  const { formatter, onDiagnostic } = options;
  const custom = typeof formatter === 'function' ? formatter : undefined;
  const isPositional = formatter === 'PRINTP';
  const values = isPositional ? byPosition(given) : given;
  const parse = custom ? textTree : isPositional ? positionalTree : namedTree;

  const expand = (part: RichPart<Leaf>): unknown[] => {
    if (typeof part === 'string') return [custom ? custom(part, values, options) : part];
    if (part.kind === 'placeholder') return partsOf(part, values, options);
    if (part.kind === 'positional') return partsOf(asNamed(part, values), values, options);
    const wrap = own(values, part.name);
    if (typeof wrap === 'function') return [wrap(fill(part.children))];
    warn(onDiagnostic, 'format-bad-tag', `no function for <${part.name}>`);
    return fill(part.children);
  };

  /** Neighbouring strings become one. */
  const fill = (parts: RichPart<Leaf>[]): unknown[] => {
    const result: unknown[] = [];
    for (const part of parts) {
      for (const piece of expand(part)) {
        const joins = typeof piece === 'string' && typeof result.at(-1) === 'string';
        if (joins) result[result.length - 1] += piece;
        else if (piece !== '') result.push(piece);
      }
    }
    return result;
  };

  const { parts, fault } = parse(template);
  if (fault) warn(onDiagnostic, 'format-bad-tag', fault);
  return fill(parts);
}
