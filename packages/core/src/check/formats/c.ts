// C's printf as C23 defines it, with what POSIX and glibc add.
import type { Dialect } from './dialect.js';
import { type Groups, positionOf, printfDialect, starUses } from './percent.js';

/** The spellings that mean one size. */
const SAME_SIZE: Readonly<Record<string, string>> = { L: 'll', q: 'll', Z: 'z', MAX: 'j' };

function integerSize(size: string): string {
  return SAME_SIZE[size] ?? size.replace('wf', 'FAST').replace('w', 'LEAST');
}

function floatType(size: string): string | undefined {
  if (size === '' || size === 'l') return 'double';
  if (integerSize(size) === 'll') return 'long double';
  return ['H', 'D', 'DD'].includes(size) ? `decimal ${size}` : undefined;
}

function typeOf({ size = '', conversion = '', macro, macroSize }: Groups): string | undefined {
  const letter = macro ?? conversion;
  if ('cCsS'.includes(letter)) {
    if (size !== '' && size !== 'l') return undefined;
    return size === 'l' ? letter.toUpperCase() : letter;
  }
  if (letter === 'p') return 'pointer';
  if ('aAeEfFgG'.includes(letter)) return floatType(size);
  if (['H', 'D', 'DD'].includes(size)) return undefined;
  const kind = 'di'.includes(letter) ? 'int' : letter === 'n' ? 'count' : 'unsigned';
  return `${kind} ${size === '' && !macro ? '' : integerSize(macroSize ?? size)}`;
}

export const C_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  directive:
    /%(?:(?<position>\d+)\$)?[-+ #0'I]*(?:(?<width>\*(?:\d+\$)?)|[1-9]\d*)?(?:\.(?:(?<precision>\*(?:\d+\$)?)|\d*))?(?:<PRI(?<macro>[diouxXbB])(?<macroSize>(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>|(?<size>hh?|ll?|[LqjzZtH]|DD?|wf?(?:8|16|32|64))?(?<conversion>[diouxXbBeEfFgGaAcCsSpnm%]))/y,
  unknownToGnu: /B$|PRI[bB]|(?:[^l]l|[HD])[aAeEfFgG]$/,
  refusesGaps: true,
  uses(groups) {
    const stars = starUses('int ', groups.width, groups.precision);
    if (groups.conversion === '%' || groups.conversion === 'm') return stars;
    const type = typeOf(groups);
    return type === undefined ? undefined : [...stars, [positionOf(groups.position), type]];
  },
});
