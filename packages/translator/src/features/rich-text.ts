import { type Placeholder, parseTags, type RichPart, type RichText } from '@lexipo/core';
import { isElement } from '../format/elements.js';
import { listFormatOf } from '../format/intl.js';
import { formatLocaleOf, joinerOf, valueAt, valueNamed } from '../format/values.js';
import type { Call, Feature } from '../kernel/steps.js';
import { own } from '../own.js';
import { warn } from '../warn.js';
import { fillText, modify, split, toText } from './placeholders.js';

/** By the parts of a template, which are the same array for as long as the template is cached. */
const trees = /* @__PURE__ */ new WeakMap<object, RichText<Placeholder>>();

function treeOf(flat: (string | Placeholder)[]): RichText<Placeholder> {
  let tree = trees.get(flat);
  if (!tree) {
    tree = parseTags(flat);
    trees.set(flat, tree);
  }
  return tree;
}

/** The parts that one placeholder gives: its text, its element, or a list with elements in it. */
function partsOf(placeholder: Placeholder, call: Call): unknown[] {
  const { key, modifiers } = placeholder;
  const { options } = call.reader;
  const toPart = (value: unknown): unknown =>
    isElement(value, options) ? value : toText(value, key, call);
  const given = valueAt(key, call);
  const last = modifiers.at(-1)?.source ?? '';
  const isElementList = Array.isArray(given) && given.some((item) => isElement(item, options));
  if (!isElementList || (last && own(options.modifiers, last))) {
    // printf's plain `%s` asks for no text, only for the value.
    const passes = last === '%s' && modifiers.length === 1 && isElement(given, options);
    return [toPart(passes ? given : modify(placeholder, given, call))];
  }
  const members = given.map(toPart);
  const list = listFormatOf(last, formatLocaleOf(call));
  if (!list) return members.flatMap((member, index) => [index ? joinerOf(call) : '', member]);
  return list
    .formatToParts(members.map((member) => (typeof member === 'string' && member) || '*'))
    .map(({ type, value }) => (type === 'element' ? members.shift() : value));
}

function expand(part: RichPart<Placeholder>, call: Call): unknown[] {
  const { steps } = call.reader;
  if (typeof part === 'string') return [steps.fillPiece ? steps.fillPiece(part, call) : part];
  if (part.kind === 'placeholder') return partsOf(part, call);
  const tag = valueNamed(part.name, call) as (children: unknown) => unknown;
  if (typeof tag !== 'function') {
    warn(call.report, 'format-bad-tag', `no function for <${part.name}>`);
    return fillParts(part.children, call);
  }
  const children = fillParts(part.children, call);
  const { renderTag } = call.message;
  return [renderTag ? renderTag(tag, children) : tag(children)];
}

/** Neighbouring strings become one. */
function fillParts(parts: RichPart<Placeholder>[], call: Call): unknown[] {
  const result: unknown[] = [];
  for (const part of parts) {
    for (const piece of expand(part, call)) {
      const joins = typeof piece === 'string' && typeof result.at(-1) === 'string';
      if (joins) result[result.length - 1] += piece;
      else if (piece !== '') result.push(piece);
    }
  }
  return result;
}

/** The tags are found before any value goes in. Where they are broken, they stay text. */
function fillRich(template: string, call: Call): unknown[] {
  const flat = split(template, call);
  const { parts = flat, fault } = treeOf(flat);
  if (fault) warn(call.report, 'format-bad-tag', fault);
  return fillParts(parts, call);
}

/** `__r`, `__nr`, `__pr` and `__npr`, for a sentence that holds tags or elements. */
export const richText: Feature = { name: 'richText', steps: { fillRich, fillText } };
