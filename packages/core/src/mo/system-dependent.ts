// In C, `%<PRIu64>` and the `I` flag mean different things on different systems. An MO file
// keeps such strings apart, cut at those places, for the C library to complete.
import type { GnuVersion } from '../gnu-version.js';
import type { Entry } from '../model/entry.js';

/** A string cut into literal pieces, with a named segment between each two. */
export interface Segmented {
  pieces: string[];
  segments: string[];
}

const C_FORMAT_FLAGS = ['c-format', 'possible-c-format', 'objc-format', 'possible-objc-format'];
const MAY_DEPEND = /<PRI|%[\d$ +#'-]*I/;
const DIRECTIVE =
  /%(?:([1-9]\d*)\$)?([-+ #0'I]*)(?:\*(?:\d+\$)?|[1-9]\d*)?(?:\.(?:\*(?:\d+\$)?|\d*))?(?:<(PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR))>|(?:wf?(?:8|16|32|64)(?=[bdiouxXn])|[hlLqjzZt]*)([%mcCsSbdiouxXeEfFgGaApn@]))/y;
/** What C23 added, which msgfmt 0.21 takes for a fault. */
const NEW_IN_C23 = /w|b$/;

/** Nothing is cut from a string that is no valid C format. */
function segment(text: string, isTranslation: boolean, gnuVersion: GnuVersion): Segmented {
  const whole = { pieces: [text], segments: [] };
  const result: Segmented = { pieces: [], segments: [] };
  const positions = new Set<number | undefined>();
  let copied = 0;
  const cut = (start: number, end: number, name: string): void => {
    result.pieces.push(text.slice(copied, start));
    result.segments.push(name);
    copied = end;
  };
  for (let at = text.indexOf('%'); at >= 0; at = text.indexOf('%', DIRECTIVE.lastIndex)) {
    DIRECTIVE.lastIndex = at;
    const [directive, position, flags = '', macro, conversion] = DIRECTIVE.exec(text) ?? [];
    if (!directive || (flags.includes('I') && !isTranslation)) return whole;
    if (gnuVersion === '0.21' && NEW_IN_C23.test(directive)) return whole;
    if (conversion !== '%' && conversion !== 'm') positions.add(position ? +position : undefined);
    for (const { index } of directive.replace(/<.*/, '').matchAll(/I/g)) {
      cut(at + index, at + index + 1, 'I');
    }
    if (macro) cut(DIRECTIVE.lastIndex - macro.length - 2, DIRECTIVE.lastIndex, macro);
  }
  // Arguments are either all numbered, without a gap, or none is.
  const isNumbered = !positions.has(undefined);
  if (isNumbered ? [...positions].some((n) => n! > positions.size) : positions.size > 1)
    return whole;
  result.pieces.push(text.slice(copied));
  return result;
}

function concat(parts: readonly Segmented[], separator: string): Segmented {
  return parts.reduce((left, right) => ({
    pieces: [
      ...left.pieces.slice(0, -1),
      left.pieces.at(-1) + separator + right.pieces[0],
      ...right.pieces.slice(1),
    ],
    segments: [...left.segments, ...right.segments],
  }));
}

const literal = (text: string | undefined): Segmented[] =>
  text === undefined ? [] : [{ pieces: [text], segments: [] }];

/** An entry's original and translation, if either depends on the system. */
export function systemDependentStrings(
  entry: Entry,
  gnuVersion: GnuVersion,
): [Segmented, Segmented] | undefined {
  if (!MAY_DEPEND.test(entry.msgid) && !entry.msgstr.some((form) => MAY_DEPEND.test(form))) return;
  if (!C_FORMAT_FLAGS.some((flag) => entry.hasFlag(flag))) return undefined;
  const key = concat([...literal(entry.msgctxt), segment(entry.msgid, false, gnuVersion)], '\x04');
  const original = concat([key, ...literal(entry.msgidPlural)], '\0');
  const forms = entry.msgstr.map((form) => segment(form, true, gnuVersion));
  const translation = concat(forms, '\0');
  const isDependent = original.segments.length + translation.segments.length > 0;
  return isDependent ? [original, translation] : undefined;
}
