// HTML and numbered tags: a translation must have those of its msgid, and no others.
import type { Entry } from '../model/entry.js';
import { looksLikeIcu, parseIcuMessage } from '../placeholders/icu.js';
import { findMarkupTags, type MarkupTag } from '../placeholders/markup.js';
import { addedScript, brokenAttributes } from './attributes.js';
import { type Difference, type FormComparer, sourceName } from './formats/compare.js';

// These are built in functions, as a template at the top level would stay in every page's bundle.
const oneOf = (names: string): RegExp => new RegExp(`^(?:${names})$`);

function signOfMarkup(): RegExp {
  return new RegExp(
    `</|/>|<(?:${SURE_NAMES}|${HTML_NAMES})\\b|<[^<>]*=|\\bon[a-z]{3,30}\\s*=|javascript:|data:`,
    'i',
  );
}

const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** The others, such as `<input>` and `<source>`, are just as often words in a usage line. */
const SURE_NAMES = 'br|div|em|h[1-6r]|li|ol|p|strong|ul|wbr|[0-9]+';
const SURELY_MARKUP = /* @__PURE__ */ oneOf(SURE_NAMES);
const HTML_NAMES =
  '[abipqsu]|abbr|audio|big|blockquote|body|button|center|code|del|details|div|em|embed|font|form|h[1-6]|html|iframe|img|input|ins|kbd|li|link|marquee|math|meta|object|ol|pre|script|small|span|strong|style|su[bp]|svg|table|t[dhrt]|textarea|ul|video';
const HTML_ELEMENT = /* @__PURE__ */ oneOf(HTML_NAMES);

/** An entry without any of these has at most words in angle brackets, as in a usage line. */
export const SIGN_OF_MARKUP = /* @__PURE__ */ signOfMarkup();

/** HTML ignores case, but the names of components and of rich text do not. */
function nameOf({ name }: MarkupTag): string {
  const lower = name.toLowerCase();
  return HTML_ELEMENT.test(lower) || SURELY_MARKUP.test(lower) ? lower : name;
}

/** The names that are surely tags in this text: `<b>` with its `</b>`, but not `<file>`. */
function namesOfMarkup(tags: readonly MarkupTag[]): Set<string> {
  const isSure = (tag: MarkupTag): boolean =>
    tag.role !== 'opening' ||
    SURELY_MARKUP.test(nameOf(tag)) ||
    /^\s+[\w:-]+=["']/.test(tag.attributes);
  return new Set(tags.filter(isSure).map(nameOf));
}

/** Why the tags are not balanced, if they are not. */
function findImbalance(
  tags: readonly MarkupTag[],
  closable: ReadonlySet<string>,
): string | undefined {
  const open: string[] = [];
  for (const tag of tags) {
    const name = nameOf(tag);
    const isVoid = VOID_ELEMENT.test(name) && !closable.has(name);
    if (tag.role === 'whole' || (isVoid && tag.role === 'opening')) continue;
    if (tag.role === 'opening') open.push(name);
    else if (open.length === 0) return `</${name}> closes nothing`;
    else if (open.at(-1) === name) open.pop();
    else return `<${open.at(-1)}> is closed by </${name}>`;
  }
  return open.length > 0 ? `<${open.at(-1)}> is not closed` : undefined;
}

/** `<br>` and `<br/>` are the same. */
const keyOf = (tag: MarkupTag): string => `<${tag.role === 'closing' ? '/' : ''}${nameOf(tag)}>`;

function countTags(tags: readonly MarkupTag[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const tag of tags) {
    const key = keyOf(tag);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

function compareCounts(
  wanted: readonly MarkupTag[],
  given: readonly MarkupTag[],
  source: string,
): Difference[] {
  const [expected, found] = [countTags(wanted), countTags(given)];
  const differences: Difference[] = [];
  const reported = new Set<string>();
  for (const key of new Set([...expected.keys(), ...found.keys()])) {
    const [needed, present] = [expected.get(key) ?? 0, found.get(key) ?? 0];
    if (needed === present || reported.has(key.replace('/', ''))) continue;
    reported.add(key);
    const code = present < needed ? 'check-markup-missing' : 'check-markup-unknown';
    let complaint = `has ${present} of ${key} where ${source} has ${needed}`;
    if (present === 0) complaint = `lacks ${key} of ${source}`;
    if (needed === 0) complaint = `has ${key}, which ${source} lacks`;
    differences.push({ code, complaint });
  }
  return differences;
}

function hasFewerBranches(msgid: string, translation: string): boolean {
  const selectorsOf = (text: string): string[] => {
    const parsed = parseIcuMessage(text);
    return 'uses' in parsed ? parsed.uses.flatMap(({ selectors }) => selectors) : [];
  };
  const kept = new Set(selectorsOf(translation));
  return selectorsOf(msgid).some((selector) => !kept.has(selector));
}

/** The branches of an ICU message repeat its tags, and each language has branches of its own. */
function compareBranches(
  wanted: readonly MarkupTag[],
  given: readonly MarkupTag[],
  source: string,
  hasFewer: boolean,
): Difference[] {
  const eachOnce = (tags: readonly MarkupTag[]): MarkupTag[] => [
    ...new Map(tags.map((tag) => [keyOf(tag), tag])).values(),
  ];
  const differences = compareCounts(eachOnce(wanted), eachOnce(given), source);
  const mayLack = hasFewer && given.length > 0;
  return differences.filter(({ code }) => !mayLack || code !== 'check-markup-missing');
}

function compareMarkup(msgid: string, translation: string, source: string): Difference[] {
  const sourceTags = findMarkupTags(msgid);
  const tags = findMarkupTags(translation);
  const sourceNames = namesOfMarkup(sourceTags);
  const names = new Set([...sourceNames, ...namesOfMarkup(tags)]);
  // Beside a word in angle brackets, `<object>` may be its translation.
  const hasWords =
    tags.length <= sourceTags.length && sourceTags.some((tag) => !sourceNames.has(nameOf(tag)));
  const wanted = sourceTags.filter((tag) => names.has(nameOf(tag)));
  const given = tags.filter(
    (tag) => names.has(nameOf(tag)) || (!hasWords && HTML_ELEMENT.test(nameOf(tag))),
  );
  const differences =
    looksLikeIcu(msgid) || looksLikeIcu(translation)
      ? compareBranches(wanted, given, source, hasFewerBranches(msgid, translation))
      : compareCounts(wanted, given, source);
  if (differences.length > 0) return differences;
  const closable = new Set(wanted.filter(({ role }) => role === 'closing').map(nameOf));
  const fault = findImbalance(given, closable);
  // A msgid may be a fragment, which opens a tag that another message closes.
  if (!fault || findImbalance(wanted, closable)) return brokenAttributes(wanted, given, source);
  return [{ code: 'check-markup-unbalanced', complaint: `has broken tags: ${fault}` }];
}

/** Elements that are seldom meant as a word in angle brackets, and that HTML wants closed. */
const NEEDS_CLOSING = /^(?:[abiu]|big|button|div|em|h[1-6]|kbd|small|span|strong|su[bp]|[ou]l)$/;
const MAY_STAY_OPEN = /^(?:p|li|d[dt]|t[dhr]|option)$/;

/** Why the HTML of a msgid is not balanced, if it is not. */
export function findUnbalancedMarkup(msgid: string): string | undefined {
  const all = findMarkupTags(msgid).filter((tag) => !MAY_STAY_OPEN.test(nameOf(tag)));
  // In "compare <a> <b>" they are words all the same: a tag stands right before its text.
  const wrapsText = (tag: MarkupTag): boolean =>
    NEEDS_CLOSING.test(nameOf(tag)) && /\S/.test(msgid.charAt(tag.index + tag.source.length));
  const names = new Set([...namesOfMarkup(all), ...all.filter(wrapsText).map(nameOf)]);
  const tags = all.filter((tag) => names.has(nameOf(tag)));
  const closable = new Set(tags.filter(({ role }) => role === 'closing').map(nameOf));
  return findImbalance(tags, closable);
}

/** Compares the tags of an entry's forms with those of its msgid. */
export function markupFormat(entry: Entry): FormComparer {
  const msgid = entry.msgidPlural ?? entry.msgid;
  const source = sourceName(entry);
  return (translation) => {
    const scripts = addedScript([entry.msgid, msgid], translation, source);
    const differences = compareMarkup(msgid, translation, source);
    const followsSingular =
      differences.length > 0 &&
      entry.msgidPlural !== undefined &&
      compareMarkup(entry.msgid, translation, 'msgid').length === 0;
    return followsSingular ? scripts : [...scripts, ...differences];
  };
}
