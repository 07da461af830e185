// What C, Perl, PHP and JavaScript format strings share: `%`, then an optional `N$`.
// Each dialect accepts what msgfmt 0.21 accepts, so that the two tools pass the same files.
import { quoted } from '@lexipo/utils';
import { type Arguments, type Dialect, type Invalid, useArgument } from './dialect.js';

/** An argument that a directive takes: its `N$` number if it has one, and its type. */
type Use = readonly [position: string | undefined, type: string];
type Groups = Record<string, string | undefined>;

interface PrintfSyntax {
  /** Sticky; matches one directive from its `%`. */
  directive: RegExp;
  /** In the order in which unnumbered arguments are taken; undefined if the directive is invalid. */
  uses(groups: Groups): Use[] | undefined;
  mixesNumbering?: boolean;
  /** The formatter must know the type of every argument before the last one used. */
  refusesGaps?: boolean;
}

export function invalidDirective(text: string, offset: number): Invalid {
  const start = text.slice(offset, offset + 12).replace(/(?<=..)\s.*/s, '');
  return { reason: `${quoted(start)} is not a placeholder; write %% for a percent sign` };
}

function parsePrintf(text: string, syntax: PrintfSyntax): Arguments | Invalid {
  const used: Arguments = new Map();
  let unnumbered = 0;
  let hasNumbered = false;
  for (let offset = text.indexOf('%'); offset >= 0; ) {
    syntax.directive.lastIndex = offset;
    const match = syntax.directive.exec(text);
    const uses = match && syntax.uses(match.groups!);
    if (!uses) return invalidDirective(text, offset);
    for (const [position, type] of uses) {
      hasNumbered ||= position !== undefined;
      const key = position === undefined ? ++unnumbered : Number(position);
      if (key === 0) return { reason: `${quoted(match[0])}: arguments count from 1` };
      const conflict = useArgument(used, key, { type, text: quoted(match[0]) });
      if (conflict) return conflict;
    }
    offset = text.indexOf('%', offset + match[0].length);
  }
  if (hasNumbered && unnumbered > 0 && !syntax.mixesNumbering) {
    return { reason: 'it mixes numbered placeholders, such as %1$s, with unnumbered ones' };
  }
  for (let key = 1; syntax.refusesGaps && key <= used.size; key++) {
    if (!used.has(key)) return { reason: `it skips argument ${key}` };
  }
  return used;
}

function printfDialect(syntax: PrintfSyntax): Dialect {
  return { parse: (text) => parsePrintf(text, syntax) };
}

/** `*` takes the next argument, and `*2$` the second. */
function starUses(type: string, ...stars: (string | undefined)[]): Use[] {
  return stars
    .filter((star) => star !== undefined)
    .map((star) => [star.slice(1, -1) || undefined, type]);
}

function cSize(modifiers: string): string {
  let size = '';
  for (const letter of modifiers) {
    if (letter === 'h' || letter === 'l') size = size.startsWith(letter) ? letter + letter : letter;
    else size = letter === 'L' || letter === 'q' ? 'll' : letter.toLowerCase();
  }
  return size;
}

function cType({ size: modifiers = '', conversion = '', macro, macroSize }: Groups): string {
  const size = macro ? macroSize!.replace('MAX', 'j') : cSize(modifiers);
  const letter = macro ?? conversion;
  const isLong = size.startsWith('l');
  if ('di'.includes(letter)) return `int ${size}`;
  if ('ouxX'.includes(letter)) return `unsigned ${size}`;
  if ('cC'.includes(letter)) return isLong || letter === 'C' ? 'wide char' : 'char';
  if ('sS'.includes(letter)) return isLong || letter === 'S' ? 'wide string' : 'string';
  if (letter === 'n') return `count ${size}`;
  if (letter === 'p') return 'pointer';
  return size === 'll' ? 'long double' : 'double';
}

export const C_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  directive:
    /%(?:(?<position>\d+)\$)?[-+ #0'I]*(?:(?<width>\*(?:\d+\$)?)|[1-9]\d*)?(?:\.(?:(?<precision>\*(?:\d+\$)?)|\d*))?(?:<PRI(?<macro>[diouxX])(?<macroSize>(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>|(?<size>[hlLqjzZt]*)(?<conversion>[diouxXeEfFgGaAcCsSpnm%]))/y,
  refusesGaps: true,
  uses(groups) {
    const stars = starUses('int ', groups.width, groups.precision);
    const takesNothing = groups.conversion === '%' || groups.conversion === 'm';
    return takesNothing ? stars : [...stars, [groups.position, cType(groups)]];
  },
});

function perlType({ vector, size: modifier = '', conversion = '' }: Groups): string | undefined {
  if (vector || conversion === '_') return 'vector';
  const size = 'DUO'.includes(conversion) ? 'V' : modifier.replace(/[Lq]/, 'll');
  if ('diD'.includes(conversion)) return `int ${size}`;
  if ('bouxXUO'.includes(conversion)) return `unsigned ${size}`;
  if (conversion === 'n') return `count ${size}`;
  if ('csp'.includes(conversion)) return conversion;
  return size === 'h' || size === 'l' ? undefined : `double ${size}`;
}

export const PERL_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  directive:
    /%(?:(?<position>[1-9]\d*)\$)?[-+ #0]*(?<vector>(?<joiner>\*(?:[1-9]\d*\$)?)?v0?)?(?:(?<width>\*(?:[1-9]\d*\$)?)|[1-9]\d*)?(?:\.(?:(?<precision>\*(?:[1-9]\d*\$)?)|\d*))?(?<size>ll|[hlLqV]|I(?:64|32)?)?(?<conversion>[%csdiDuUoObxXeEfFgGpn_])/y,
  mixesNumbering: true,
  uses(groups) {
    const stars = [
      ...starUses('vector', groups.joiner),
      ...starUses('int ', groups.width, groups.precision),
    ];
    if (groups.conversion === '%') return stars;
    const type = perlType(groups);
    return type === undefined ? undefined : [...stars, [groups.position, type]];
  },
});

/** For the dialects in which the last letter alone decides the type. */
function usesByLetter({ position, conversion = '%' }: Groups): Use[] {
  if (conversion === '%') return [];
  if ('bdouxX'.includes(conversion)) return [[position, 'int']];
  if ('ef'.includes(conversion)) return [[position, 'double']];
  return [[position, conversion === 'j' ? 'any' : conversion]];
}

export const PHP_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  directive:
    /%%|%(?:(?<position>\d+)\$)?(?:[- 0]|'.){0,99}(?:[1-9]\d*)?(?:\.\d+)?l?(?<conversion>[bdouxXefcs])/sy,
  mixesNumbering: true,
  uses: usesByLetter,
});

export const JAVASCRIPT_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  directive: /%(?:(?<position>\d+)\$)?[-+ 0I]*(?:[1-9]\d*)?(?:\.\d*)?(?<conversion>[%bdoxXfcsj])/y,
  uses: usesByLetter,
});
