// One call with a tag, `{name<gender}`, becomes several entries, and each language has its own set:
// `gender=male` and `gender=female` in one, a single entry without a msgctxt in another. Only the
// extractor knows the rules, so an update from a template leaves each language the set that it has.
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';

/** The entries of one msgid: its variants, and the one without a context. */
type MsgidEntries = [Entry, ...Entry[]];

const TAG_CONTEXT = /^\w+=[^\s=,]+(?:[ ,]+\w+=[^\s=,]+){0,100}$/;

const isVariant = ({ msgctxt }: Entry): boolean =>
  msgctxt !== undefined && TAG_CONTEXT.test(msgctxt);

/** Variants of one call share their references. That tells them from contexts such as `id=7`. */
function isExpansion(sameMsgid: readonly Entry[]): boolean {
  const variants = sameMsgid.filter(isVariant);
  const calls = new Set(variants.map((entry) => entry.view().references.join(' ')));
  return calls.size < variants.length || variants.some(({ msgctxt }) => msgctxt?.includes(','));
}

function entriesByMsgid(
  entries: readonly Entry[],
  msgids: ReadonlySet<string>,
): Map<string, MsgidEntries> {
  const byMsgid = new Map<string, MsgidEntries>();
  for (const entry of entries) {
    if (!msgids.has(entry.msgid) || (entry.msgctxt !== undefined && !isVariant(entry))) continue;
    const sameMsgid = byMsgid.get(entry.msgid);
    if (sameMsgid) sameMsgid.push(entry);
    else byMsgid.set(entry.msgid, [entry]);
  }
  return byMsgid;
}

/** The message for an entry without a context that serves all the calls of a msgid. */
function messageForAll(entry: Entry, wanted: MsgidEntries): Entry {
  const all = new Set(wanted.flatMap((message) => message.references));
  const isCurrent =
    entry.references.length === all.size &&
    entry.references.every((reference) => all.has(reference));
  return wanted[0].clone({
    msgctxt: undefined,
    references: isCurrent ? entry.references : [...all],
    extractedComments: [...new Set(wanted.flatMap((message) => message.extractedComments))],
  });
}

/**
 * The messages that replace the template's variants of one msgid in this language, if they differ.
 */
function adaptVariants(wanted: MsgidEntries, present: readonly Entry[]): Entry[] | undefined {
  const byContext = new Map(wanted.map((message) => [message.msgctxt, message]));
  const active = present.filter((entry) => !entry.obsolete);
  // Variants that a wrong template has retired come back as they were.
  const own = active.length > 0 ? active : present;
  if (active.length === 0 && own.every(({ msgctxt }) => byContext.has(msgctxt))) return undefined;
  if (!isExpansion(wanted) && !isExpansion(own)) return undefined;
  if (!own.some(isVariant)) return own.slice(0, 1).map((entry) => messageForAll(entry, wanted));

  const model = wanted.find(isVariant) ?? wanted[0];
  const contexts = [...new Set(own.map(({ msgctxt }) => msgctxt))];
  const adapted = contexts.map((msgctxt) => byContext.get(msgctxt) ?? model.clone({ msgctxt }));
  // Beside variants, a message without a context is another call, which has no tag.
  const untagged = byContext.get(undefined);
  if (untagged && untagged !== model && !adapted.includes(untagged)) adapted.unshift(untagged);
  return adapted;
}

/** The template's messages, with the catalog's own variants in place of the template's. */
export function withOwnContexts(
  catalog: Catalog,
  messages: readonly Entry[],
  included: readonly Catalog[],
): readonly Entry[] {
  const own = catalog.entries.concat(...included.map(({ entries }) => entries));
  const variants = [...messages.filter(isVariant), ...own.filter(isVariant)];
  if (variants.length === 0) return messages;
  const msgids = new Set(variants.map((entry) => entry.msgid));
  const present = entriesByMsgid(own, msgids);
  const replacements = new Map<Entry, Entry[]>();
  for (const [msgid, wanted] of entriesByMsgid(messages, msgids)) {
    const adapted = adaptVariants(wanted, present.get(msgid) ?? []);
    if (!adapted) continue;
    for (const message of wanted) replacements.set(message, message === wanted[0] ? adapted : []);
  }
  return messages.flatMap((message) => replacements.get(message) ?? message);
}
