// Two branches of source edits, updates and translators' work, and then a merge.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encodePo, mergePo, parsePo, updateCatalog } from '../src/index.js';
import { catalogOf, PLURAL_RULES } from './support/revisions.js';

const SOURCE_STEPS = {
  reword: (message) => ({ ...message, msgid: `${message.msgid} now` }),
  context: (message) => ({ ...message, msgctxt: message.msgctxt ? undefined : 'menu' }),
  plural: (message) => ({ ...message, msgidPlural: message.msgidPlural ? undefined : 'all' }),
  replural: (message) => ({ ...message, msgidPlural: `${message.msgidPlural ?? 'all'}!` }),
  toggle: (message) => ({ ...message, isUnused: !message.isUnused }),
  reuse: (message, name) => ({ ...message, references: [...message.references, `${name}.js:1`] }),
};
const STEPS = [...Object.keys(SOURCE_STEPS), 'translate', 'translate', 'review', 'prune'];
const steps = fc.array(fc.constantFrom(...STEPS), { maxLength: 4 });

/** `written` has the key and the text of each form that a person wrote or approved. */
function play(start, plan, name) {
  const written = new Set(start.written);
  const catalog = parsePo(start.bytes);
  let { message } = start;
  for (const [at, step] of plan.entries()) {
    const entry = catalog.get(message.msgid, message.msgctxt);
    if (step in SOURCE_STEPS) {
      message = SOURCE_STEPS[step](message, name);
      updateCatalog(
        catalog,
        catalogOf([{ msgid: 'Quit' }, ...(message.isUnused ? [] : [message])]),
      );
    } else if (step === 'prune') catalog.setItems(catalog.items.filter((item) => !item.obsolete));
    else if (entry && (step === 'translate' || entry.translated)) {
      if (step === 'translate')
        entry.msgstr = entry.msgstr.map((_, form) => `${name}${at}.${form}`);
      Object.assign(entry, { fuzzy: false, previous: undefined });
      for (const form of entry.msgstr) written.add(`${entry.key}|${form}`);
    }
  }
  return { message, written, bytes: encodePo(catalog) };
}

function textsIn(bytes) {
  return parsePo(bytes).entries.flatMap(({ key, msgstr, comments }) => {
    const inComments = comments.map((comment) => /"(.*)"$/.exec(comment)?.[1]);
    return [...msgstr, ...inComments].map((text) => `${key}|${text}`);
  });
}

it('a merge loses no text that a side wrote, or that both sides kept', () => {
  const message = { msgid: 'Water the rose', references: ['a.js:1'] };
  const header = { 'Plural-Forms': PLURAL_RULES[3] };
  const start = { message, bytes: encodePo(catalogOf([{ msgid: 'Quit' }, message], header)) };
  const property = fc.property(steps, steps, steps, (first, ourPlan, theirPlan) => {
    const base = play(start, first, 'base');
    const sides = [play(base, ourPlan, 'ours'), play(base, theirPlan, 'theirs')];
    const old = textsIn(base.bytes);
    const [ours, theirs] = sides.map(({ bytes, written }) =>
      textsIn(bytes).filter((text) => written.has(text)),
    );
    const input = { base: base.bytes, ours: sides[0].bytes, theirs: sides[1].bytes };
    const merged = textsIn(mergePo(input, { conflicts: 'fuzzy' }).bytes);
    const wanted = [...ours, ...theirs].filter(
      (text) => !old.includes(text) || (ours.includes(text) && theirs.includes(text)),
    );
    expect(wanted.filter((text) => !merged.includes(text))).toEqual([]);
  });
  fc.assert(property, { seed: 27, numRuns: 600 });
});
