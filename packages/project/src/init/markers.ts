// Learns a project's marker functions from the calls that hold its catalogs' messages. This is only
// a guess at the text: the scanners then confirm it or not.
import type { Entry } from '@lexipo/core';

const STRING = String.raw`'(?:[^'\\\n]|\\.){0,2000}'|"(?:[^"\\\n]|\\.){0,2000}"|\x60[^\x60\\]{0,2000}\x60`;
const ARGUMENT = String.raw`${STRING}|[\w$.\[\]>-]{1,80}(?:\(\))?`;
const CALL = new RegExp(
  String.raw`(?<![\w$])([A-Za-z_$][\w$]{0,40})\s*\((?=\s*((?:(?:${ARGUMENT})\s*,\s*){0,4}(?:${ARGUMENT})))`,
  'g',
);
const ARGUMENTS = new RegExp(ARGUMENT, 'g');
const NOT_MARKERS = /^(?:if|for|while|switch|return|require|import|Error|push|includes|log)$/;

function textOf(argument: string): string | undefined {
  if (!/^['"`]/.test(argument)) return undefined;
  return argument.slice(1, -1).replace(/\\(.)/g, (_, char) => (char === 'n' ? '\n' : char));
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

/** The keywords that would find messages which the built-in markers miss. */
export function guessKeywords(
  sources: readonly string[],
  entries: readonly Entry[],
  missed: ReadonlySet<Entry>,
  domain: string,
): string[] {
  const byMsgid = new Map<string, Entry[]>();
  for (const entry of entries)
    byMsgid.set(entry.msgid, [...(byMsgid.get(entry.msgid) ?? []), entry]);
  const functions = new Map<
    string,
    { calls: number; isNeeded: boolean; shapes: Map<string, number> }
  >();
  for (const source of sources) {
    for (const [, name = '', list = ''] of source.matchAll(CALL)) {
      const texts = list.match(ARGUMENTS)!.map(textOf);
      if (NOT_MARKERS.test(name) || texts.every((text) => text === undefined)) continue;
      const tally = functions.get(name) ?? { calls: 0, isNeeded: false, shapes: new Map() };
      functions.set(name, tally);
      tally.calls++;
      const found = shapeOf(texts, byMsgid, domain);
      if (!found) continue;
      tally.shapes.set(found.shape, (tally.shapes.get(found.shape) ?? 0) + 1);
      tally.isNeeded ||= missed.has(found.entry);
    }
  }
  return [...functions]
    .flatMap(([name, { calls, isNeeded, shapes }]) => {
      const [shape, count = 0] = [...shapes].sort(([, a], [, b]) => b - a)[0] ?? [];
      if (!isNeeded || count * 2 < calls) return [];
      return shape === '1' ? name : `${name}:${shape}`;
    })
    .sort();
}
