// How the relatives of C's printf take their arguments.
import { quoted } from '@lexipo/utils';
import { DEFAULT_GNU_VERSION } from '../../gnu-version.js';
import {
  directiveAt,
  type PrintfDirective,
  positionOf,
  printfPattern,
  toDirective,
} from '../../placeholders/printf.js';
import {
  type PrintfLanguage,
  syntaxForGnu,
  syntaxOfLanguage,
} from '../../placeholders/printf-syntaxes.js';
import { type Arguments, type Dialect, type Invalid, useArgument } from './dialect.js';

/** An argument that a directive takes: its `N$` number or its name, if it has one, and its type. */
export type Use = readonly [position: number | string | undefined, type: string];

interface PrintfRules extends Pick<Dialect, 'needs'> {
  language: PrintfLanguage;
  /** In the order in which unnumbered arguments are taken; undefined if the directive is invalid. */
  uses(directive: PrintfDirective): Use[] | undefined;
  /** A named placeholder, to show in a diagnostic. */
  namedExample?: string;
  /** Whether GNU xgettext takes a text with this valid directive for prose. */
  looksLikeProse?(directive: PrintfDirective): boolean;
  mixesNumbering?: boolean;
  /** The formatter must know the type of every argument before the last one used. */
  refusesGaps?: boolean;
}

export function invalidDirective(text: string, offset: number): Invalid {
  const start = text.slice(offset, offset + 12).replace(/(?<=..)\s.*/s, '');
  return { reason: `${quoted(start)} is not a placeholder; write %% for a percent sign` };
}

/** "% avertissements" starts with a rare directive, but is far more likely to have lost its `s`. */
function isPercentBeforeWord({ flags, width, precision }: PrintfDirective): boolean {
  return /^ +$/.test(flags) && width === '' && precision === undefined;
}

/** In PHP's `%' 5d` the space is the character to pad with. */
const hasSpaceFlag = ({ flags }: PrintfDirective): boolean => /(?<!') /.test(flags);

/** `gnuPattern`, if given, tells which of the directives msgfmt refuses. */
function parsePrintf(
  text: string,
  rules: PrintfRules,
  pattern: RegExp,
  gnuPattern?: RegExp,
): Arguments | Invalid {
  const used: Arguments = new Map();
  let unnumbered = 0;
  let hasNumbered = false;
  let hasNamed = false;
  for (let offset = text.indexOf('%'); offset >= 0; ) {
    const directive = directiveAt(pattern, text, offset);
    const uses = directive && rules.uses(directive);
    if (!uses) return invalidDirective(text, offset);
    const written = quoted(directive.source);
    const isUnknownToGnu = gnuPattern && !directiveAt(gnuPattern, directive.source, 0);
    if (isUnknownToGnu && isPercentBeforeWord(directive)) return invalidDirective(text, offset);
    for (const [position, type] of uses) {
      hasNumbered ||= typeof position === 'number';
      hasNamed ||= typeof position === 'string';
      const key = position ?? ++unnumbered;
      if (key === 0) return { reason: `${written}: arguments count from 1` };
      const conflict = useArgument(used, key, { type, text: written, isUnknownToGnu });
      if (conflict) return conflict;
    }
    offset = text.indexOf('%', offset + directive.source.length);
  }
  if (hasNamed && (hasNumbered || unnumbered > 0)) {
    const reason = `it mixes named placeholders, such as ${rules.namedExample}, with unnamed ones`;
    return { reason };
  }
  if (hasNumbered && unnumbered > 0 && !rules.mixesNumbering) {
    return { reason: 'it mixes numbered placeholders, such as %1$s, with unnumbered ones' };
  }
  for (let key = 1; rules.refusesGaps && key <= used.size; key++) {
    if (!used.has(key)) return { reason: `it skips argument ${key}` };
  }
  return used;
}

function patternsOf(language: PrintfLanguage): Record<'own' | 'gnuMsgid' | 'gnuMsgstr', RegExp> {
  const own = syntaxOfLanguage(language);
  const forGnu = (isTranslation: boolean): RegExp =>
    printfPattern(syntaxForGnu(language, DEFAULT_GNU_VERSION, isTranslation) ?? own);
  return { own: printfPattern(own), gnuMsgid: forGnu(false), gnuMsgstr: forGnu(true) };
}

export function printfDialect(rules: PrintfRules): Dialect {
  let made: ReturnType<typeof patternsOf> | undefined;
  const patterns = (): ReturnType<typeof patternsOf> => {
    made ??= patternsOf(rules.language);
    return made;
  };
  return {
    needs: rules.needs,
    parse: (text) => parsePrintf(text, rules, patterns().own, patterns().gnuMsgstr),
    kindForGnu(text) {
      const { gnuMsgid } = patterns();
      if ('reason' in parsePrintf(text, rules, gnuMsgid)) return 'invalid';
      const directives = Array.from(text.matchAll(new RegExp(gnuMsgid, 'gs')), toDirective);
      // GNU takes a text for prose if each of its directives has the flag "space": "100% sure".
      const isProse =
        directives.every(hasSpaceFlag) || directives.some((one) => rules.looksLikeProse?.(one));
      return isProse ? 'text' : 'format';
    },
  };
}

/** The arguments for a width and a precision: `*` takes the next one, and `*2$` the second. */
export function starUses(type: string, ...parts: (string | undefined)[]): Use[] {
  const uses: Use[] = [];
  for (const part of parts) {
    if (part?.startsWith('*')) uses.push([positionOf(part), type]);
  }
  return uses;
}
