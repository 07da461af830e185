// Learns a project's marker functions from the calls that hold its catalogs' messages. This is only
// a guess at the text: the scanners then confirm it or not.

import type { Entry } from '@lexipo/core';
import { addToGroup } from '@lexipo/utils/internal';

export const STRING = String.raw`'(?:[^'\\\n]|\\.){0,2000}'|"(?:[^"\\\n]|\\.){0,2000}"|\x60[^\x60\\]{0,2000}\x60`;
const ARGUMENT = String.raw`[uU]?(?:${STRING})|[\w$.\[\]>-]{1,80}(?:\(\))?`;
const CALL = new RegExp(
  String.raw`(?<![\w$])([A-Za-z_$][\w$]{0,40})\s*\((?=\s*((?:(?:${ARGUMENT})\s*,\s*){0,4}(?:${ARGUMENT}))(\s*[.+"'])?)`,
  'g',
);
const ARGUMENTS = new RegExp(ARGUMENT, 'g');
const NOT_MARKERS = /^(?:if|for|while|switch|return|require|import|Error|push|includes|log)$/;
const MARKER_LIKE = /^_|_$|gettext|^\$?tr?$|translat|i18n|l10n|^loc/i;
/** A function that alone holds this many messages is a marker, even if the catalogs lag far behind. */
const BEYOND_CHANCE = 10;

const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };

/** The text of a string literal; undefined for any other argument. */
export function textOf(argument: string): string | undefined {
  const inside = /^[uU]?['"`](.*).$/s.exec(argument)?.[1];
  return inside?.replace(/\\(.)/g, (_, char) => ESCAPES[char] ?? char);
}

/** The positions in a call, as `--keyword` spells them, if it holds one of the messages. */
function shapeOf(
  texts: readonly (string | undefined)[],
  byMsgid: ReadonlyMap<string, Entry[]>,
  domain: string,
): { shape: string; entry: Entry } | undefined {
  const shapes = texts.flatMap((text, index) =>
    (byMsgid.get(text ?? '') ?? []).flatMap((entry) => {
      const after = (wanted: string | undefined, role = ''): string[] =>
        wanted === undefined
          ? []
          : [`${texts.findIndex((each, at) => each === wanted && at !== index) + 1}${role}`];
      const parts = [`${index + 1}`, ...after(entry.msgidPlural), ...after(entry.msgctxt, 'c')];
      if (parts.some((part) => part.startsWith('0'))) return [];
      const hasDomain = texts.includes(domain) && ![text, entry.msgctxt].includes(domain);
      return { shape: [...parts, ...after(hasDomain ? domain : undefined, 'd')].join(','), entry };
    }),
  );
  return shapes.sort((a, b) => b.shape.length - a.shape.length)[0];
}

/** What the calls of one function hold. */
interface CallCounts {
  calls: number;
  /** How many calls hold a message, by the positions of its parts. */
  shapes: Map<string, number>;
  entries: Set<Entry>;
}

function countCalls(
  sources: readonly string[],
  entries: readonly Entry[],
  domain: string,
): Map<string, CallCounts> {
  const byMsgid = new Map<string, Entry[]>();
  for (const entry of entries) addToGroup(byMsgid, entry.msgid, entry);
  const functions = new Map<string, CallCounts>();
  for (const source of sources) {
    for (const [, name = '', list = '', joiner] of source.matchAll(CALL)) {
      const texts = (list.match(ARGUMENTS) ?? []).map(textOf);
      if (NOT_MARKERS.test(name) || texts.every((text) => text === undefined)) continue;
      const found = shapeOf(texts, byMsgid, domain);
      // A string that is joined to more text is no whole msgid, so it is not counted as a miss.
      if (!found && joiner) continue;
      const counts = functions.get(name) ?? { calls: 0, shapes: new Map(), entries: new Set() };
      functions.set(name, counts);
      counts.calls++;
      if (!found) continue;
      counts.shapes.set(found.shape, (counts.shapes.get(found.shape) ?? 0) + 1);
      counts.entries.add(found.entry);
    }
  }
  return functions;
}

/** The keywords that would find messages which the built-in markers miss. */
export function guessKeywords(
  sources: readonly string[],
  entries: readonly Entry[],
  missed: ReadonlySet<Entry>,
  { domain, hasPreset }: { domain: string; hasPreset: boolean },
): string[] {
  const functions = [...countCalls(sources, entries, domain)];
  const unexplained = new Set(missed);
  const keywords: string[] = [];
  // The largest go first, so that `useHotKey('Escape')` has nothing to add to `t('Escape')`.
  for (const [name, counts] of functions.sort(([, a], [, b]) => b.entries.size - a.entries.size)) {
    const [shape, count = 0] = [...counts.shapes].sort(([, a], [, b]) => b - a)[0] ?? [];
    const explained = [...counts.entries].filter((entry) => unexplained.has(entry));
    const isMostlyMessages = explained.length > 0 && count * 2 >= counts.calls;
    // Beside a preset's markers, a function with a few old texts is more likely to have lost its `_()`.
    const isLikely = isMostlyMessages && (!hasPreset || MARKER_LIKE.test(name));
    if (!isLikely && explained.length < BEYOND_CHANCE) continue;
    for (const entry of explained) unexplained.delete(entry);
    keywords.push(shape === '1' ? name : `${name}:${shape}`);
  }
  return keywords.sort();
}
