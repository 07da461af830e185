// Runs a history, and says which promise it broke.
import { type Catalog, type Entry, messageKey, parsePo, stringifyPo } from '@lexipo/core';
import { LexipoError } from '@lexipo/utils';
import type { Step } from './steps.js';

/** Reads the bytes of a catalog, and throws if it does not accept them. */
export type Reader = (bytes: Uint8Array) => Catalog;

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A form counts as kept in its own message's entry, active or not, or in a comment there. */
function findLoss(before: Catalog, after: Catalog): string | undefined {
  for (const { msgid, msgctxt, msgstr, comments } of before.entries) {
    const now = after.get(msgid, msgctxt) ?? after.getObsolete(msgid, msgctxt);
    const isKept = (form: string): boolean | undefined =>
      now?.msgstr.includes(form) ||
      now?.comments.some((line) => line.endsWith(JSON.stringify(form)));
    const lost =
      msgstr.find((form) => form !== '' && !isKept(form)) ??
      comments.find((comment) => comment.trim() !== '' && !now?.comments.includes(comment));
    if (lost !== undefined) return `${JSON.stringify(lost)} is gone`;
  }
  return undefined;
}

function findDifference(
  old: Entry,
  now: Entry | undefined,
  wasReshaped: boolean,
): string | undefined {
  if (!now) return 'is not active';
  if (now.msgidPlural !== old.msgidPlural) return 'has another plural';
  // An entry that had too few forms has been given the others.
  const forms = wasReshaped ? now.msgstr.slice(0, old.msgstr.length) : now.msgstr;
  if (!same(forms, old.msgstr)) return 'has another translation';
  if (!same(now.comments, old.comments)) return 'has other comments';
  if (old.fuzzy && !now.fuzzy) return 'is no longer fuzzy';
  return now.fuzzy && !old.fuzzy && !wasReshaped ? 'is fuzzy' : undefined;
}

function findUnrestored(
  before: Catalog,
  after: Catalog,
  steps: readonly Step[],
): string | undefined {
  const reshaped = new Set(
    steps
      .flatMap((step) => step.messages)
      .filter(
        ({ msgid, msgctxt, msgidPlural }) =>
          before.get(msgid, msgctxt)?.msgidPlural !== msgidPlural,
      )
      .map(({ msgid, msgctxt }) => messageKey(msgid, msgctxt)),
  );
  for (const old of before.entries) {
    if (old.obsolete || !old.translated) continue;
    const difference = findDifference(
      old,
      after.get(old.msgid, old.msgctxt),
      reshaped.has(old.key),
    );
    if (difference) return `${JSON.stringify(old.msgid)} ${difference}`;
  }
  return undefined;
}

/** The bytes after a step, or what is wrong with it. */
function take(step: Step, bytes: Uint8Array): Uint8Array | string {
  const catalog = parsePo(bytes);
  const text = stringifyPo(catalog);
  let result: Uint8Array;
  try {
    result = step.apply(catalog);
  } catch (error) {
    if (!(error instanceof LexipoError) || error.code !== 'po-duplicate') throw error;
    return stringifyPo(catalog) === text ? bytes : 'it was refused, but changed the catalog';
  }
  const isStable = Buffer.compare(result, step.apply(parsePo(result))) === 0;
  return isStable ? result : 'a repeat changes the file';
}

/** The first fault of a history whose last step has the right template, if there is one. */
export function findFault(
  original: Uint8Array,
  steps: readonly Step[],
  read: Reader,
): string | undefined {
  const before = read(original);
  let bytes = original;
  for (const [index, step] of steps.entries()) {
    const result = take(step, bytes);
    let fault: string | undefined;
    if (typeof result === 'string') fault = result;
    else {
      bytes = result;
      const after = read(bytes);
      fault = findLoss(before, after);
      if (step === steps.at(-1)) fault ??= findUnrestored(before, after, steps);
    }
    const names = steps.slice(0, index + 1).map(({ name }) => name);
    if (fault) return `${names.join(', ')}: ${fault}`;
  }
  return undefined;
}
