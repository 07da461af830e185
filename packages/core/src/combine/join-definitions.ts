// Several definitions of one message in one entry, as `msgcat` writes them.
import { sameStrings } from '../model/comments.js';
import type { Entry } from '../model/entry.js';
import { subjectOfFlag } from './merge-entry.js';

export interface Definition {
  entry: Entry;
  /** Names the file that it comes from. */
  label: string;
}

/** A message has at least one. */
export type Definitions = [Definition, ...Definition[]];

const banner = (label: string): string => `#-#-#-#-#  ${label}  #-#-#-#-#`;

function areAlike(definitions: Definitions, linesOf: (entry: Entry) => string[]): boolean {
  const first = linesOf(definitions[0].entry);
  return definitions.every(({ entry }) => sameStrings(linesOf(entry), first));
}

function joinComments(definitions: Definitions, linesOf: (entry: Entry) => string[]): string[] {
  if (areAlike(definitions, linesOf)) return linesOf(definitions[0].entry);
  return definitions.flatMap(({ entry, label }) =>
    linesOf(entry).length > 0 ? [banner(label), ...linesOf(entry)] : [],
  );
}

function joinForms(definitions: readonly Definition[]): string[] {
  const forms: string[] = [];
  for (const { entry, label } of definitions) {
    for (const [index, form] of entry.msgstr.entries()) {
      const before = forms[index] ?? '';
      const separator = before === '' || before.endsWith('\n') ? '' : '\n';
      forms[index] = `${before}${separator}${banner(label)}\n${form}`;
    }
  }
  return forms;
}

const RANGE = /^range: *(\d+)\.\.(\d+)$/;

/**
 * Of `c-format` and `no-c-format` the first one stays. Several `range:` flags become one for all.
 */
function joinFlags(entries: readonly Entry[]): string[] {
  const bySubject = new Map<string, string>();
  const flags = entries.flatMap((entry) => entry.flags).filter((flag) => flag !== 'fuzzy');
  for (const flag of flags) {
    const subject = subjectOfFlag(flag);
    if (!bySubject.has(subject)) bySubject.set(subject, flag);
  }
  const ranges = flags.map((flag) => RANGE.exec(flag)).filter((range) => range !== null);
  if (ranges.length > 1) {
    const low = Math.min(...ranges.map((range) => Number(range[1])));
    const high = Math.max(...ranges.map((range) => Number(range[2])));
    bySubject.set('range', `range: ${low}..${high}`);
  }
  return [...bySubject.values()];
}

export function joinDefinitions(definitions: Definitions): Entry {
  const entries = definitions.map(({ entry }) => entry);
  const first = definitions[0].entry;
  const agree = areAlike(definitions, (entry) => entry.msgstr);
  const joined = first.clone({
    obsolete: entries.every((entry) => entry.obsolete),
    msgstr: agree ? first.msgstr : joinForms(definitions),
    comments: joinComments(definitions, (entry) => entry.comments),
    extractedComments: joinComments(definitions, (entry) => entry.extractedComments),
    references: [...new Set(entries.flatMap((entry) => entry.references))],
    flags: joinFlags(entries),
    previous: undefined,
  });
  // A singular entry is written with one form, so the others need the plural of their own entry.
  if (joined.msgstr.length > 1)
    joined.msgidPlural ??= entries.find((entry) => entry.msgidPlural)?.msgidPlural;
  joined.fuzzy = !agree || entries.every((entry) => entry.fuzzy && entry.translated);
  return joined;
}
