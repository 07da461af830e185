// What the relatives of C's printf share: `%`, then an optional `N$`.
import { quoted } from '@lexipo/utils';
import { type Arguments, type Dialect, type Invalid, useArgument } from './dialect.js';

/** An argument that a directive takes: its `N$` number or its name, if it has one, and its type. */
export type Use = readonly [position: number | string | undefined, type: string];
export type Groups = Record<string, string | undefined>;

interface PrintfSyntax extends Pick<Dialect, 'needs'> {
  /** Sticky; matches one directive from its `%`. */
  directive: RegExp;
  /** In the order in which unnumbered arguments are taken; undefined if the directive is invalid. */
  uses(groups: Groups): Use[] | undefined;
  /** Matches the directives that the language has and msgfmt refuses. */
  unknownToGnu?: RegExp;
  mixesNumbering?: boolean;
  /** The formatter must know the type of every argument before the last one used. */
  refusesGaps?: boolean;
}

export function invalidDirective(text: string, offset: number): Invalid {
  const start = text.slice(offset, offset + 12).replace(/(?<=..)\s.*/s, '');
  return { reason: `${quoted(start)} is not a placeholder; write %% for a percent sign` };
}

/** "% avertissements" starts with a rare directive, but is far more likely to have lost its `s`. */
export function isPercentBeforeWord(directive: string): boolean {
  return /^% +[a-z]+$/i.test(directive);
}

function parsePrintf(text: string, syntax: PrintfSyntax): Arguments | Invalid {
  const used: Arguments = new Map();
  let unnumbered = 0;
  let hasNumbered = false;
  let hasNamed = false;
  for (let offset = text.indexOf('%'); offset >= 0; ) {
    syntax.directive.lastIndex = offset;
    const match = syntax.directive.exec(text);
    const uses = match && syntax.uses(match.groups!);
    if (!uses) return invalidDirective(text, offset);
    const written = quoted(match[0]);
    const isUnknownToGnu = syntax.unknownToGnu?.test(match[0]);
    if (isUnknownToGnu && isPercentBeforeWord(match[0])) return invalidDirective(text, offset);
    for (const [position, type] of uses) {
      hasNumbered ||= typeof position === 'number';
      hasNamed ||= typeof position === 'string';
      const key = position ?? ++unnumbered;
      if (key === 0) return { reason: `${written}: arguments count from 1` };
      const conflict = useArgument(used, key, { type, text: written, isUnknownToGnu });
      if (conflict) return conflict;
    }
    offset = text.indexOf('%', offset + match[0].length);
  }
  if (hasNamed && (hasNumbered || unnumbered > 0)) {
    return { reason: 'it mixes named placeholders, such as %{name}, with unnamed ones' };
  }
  if (hasNumbered && unnumbered > 0 && !syntax.mixesNumbering) {
    return { reason: 'it mixes numbered placeholders, such as %1$s, with unnumbered ones' };
  }
  for (let key = 1; syntax.refusesGaps && key <= used.size; key++) {
    if (!used.has(key)) return { reason: `it skips argument ${key}` };
  }
  return used;
}

export function printfDialect(syntax: PrintfSyntax): Dialect {
  return { parse: (text) => parsePrintf(text, syntax), needs: syntax.needs };
}

export function positionOf(digits: string | undefined): number | undefined {
  return digits ? Number(digits) : undefined;
}

/** The arguments for a width and a precision: `*` takes the next one, and `*2$` the second. */
export function starUses(type: string, ...stars: (string | undefined)[]): Use[] {
  const uses: Use[] = [];
  for (const star of stars) {
    if (star !== undefined) uses.push([positionOf(star.slice(1, -1)), type]);
  }
  return uses;
}
