// In C, `%<PRIu64>` and the `I` flag mean different things on different systems. An MO file
// keeps such strings apart, cut at those places, for the C library to complete.
import type { GnuVersion } from '../gnu-version.js';
import type { Entry } from '../model/entry.js';
import { directiveAt, positionOf, printfPattern } from '../placeholders/printf.js';
import { syntaxOfCForGnu } from '../placeholders/printf-syntaxes.js';

/** A string cut into literal pieces, with a named segment between each two. */
export interface Segmented {
  pieces: string[];
  segments: string[];
}

const C_FORMAT_FLAGS = ['c-format', 'possible-c-format', 'objc-format', 'possible-objc-format'];
const MAY_DEPEND = /<PRI|%[\d$ +#'-]*I/;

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
  const pattern = printfPattern(syntaxOfCForGnu(gnuVersion, isTranslation, '@'));
  for (let at = text.indexOf('%'); at >= 0; ) {
    const directive = directiveAt(pattern, text, at);
    if (!directive) return whole;
    const { source, argument, flags, conversion } = directive;
    const [flagsStart, end] = [at + 1 + argument.length, at + source.length];
    if (!['', '%', 'm'].includes(conversion)) positions.add(positionOf(argument));
    for (const { index } of flags.matchAll(/I/g)) {
      cut(flagsStart + index, flagsStart + index + 1, 'I');
    }
    if (conversion.startsWith('<')) cut(end - conversion.length, end, conversion.slice(1, -1));
    at = text.indexOf('%', end);
  }
  // Arguments are either all numbered, without a gap, or none is.
  const isNumbered = !positions.has(undefined);
  const hasGap = [...positions].some(
    (position) => position !== undefined && position > positions.size,
  );
  if (isNumbered ? hasGap : positions.size > 1) return whole;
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
