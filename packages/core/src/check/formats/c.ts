// The types of the arguments of C's printf.
import { type PrintfDirective, positionOf } from '../../placeholders/printf.js';
import type { Dialect } from './dialect.js';
import { printfDialect, starUses } from './percent.js';

/** The spellings that mean one size. */
const SAME_SIZE: Readonly<Record<string, string>> = { L: 'll', q: 'll', Z: 'z', MAX: 'j' };
const DECIMAL_SIZES = ['H', 'D', 'DD'];

function integerSize(size: string): string {
  return SAME_SIZE[size] ?? size.replace('wf', 'FAST').replace('w', 'LEAST');
}

function floatType(size: string): string | undefined {
  if (size === '' || size === 'l') return 'double';
  if (integerSize(size) === 'll') return 'long double';
  return DECIMAL_SIZES.includes(size) ? `decimal ${size}` : undefined;
}

function typeOf(directive: PrintfDirective): string | undefined {
  const macro = /^<PRI(.)(\w+)>$/.exec(directive.conversion);
  const letter = macro?.[1] ?? directive.conversion;
  const size = macro?.[2] ?? directive.size;
  if ('cCsS'.includes(letter)) {
    if (size !== '' && size !== 'l') return undefined;
    return size === 'l' ? letter.toUpperCase() : letter;
  }
  if (letter === 'p') return 'pointer';
  if ('aAeEfFgG'.includes(letter)) return floatType(size);
  if (DECIMAL_SIZES.includes(size)) return undefined;
  const kind = 'di'.includes(letter) ? 'int' : letter === 'n' ? 'count' : 'unsigned';
  return `${kind} ${integerSize(size)}`;
}

export const C_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  language: 'c',
  refusesGaps: true,
  looksLikeProse: ({ source, conversion }) => conversion === '%' && source !== '%%',
  uses(directive) {
    const { argument, width, precision, conversion } = directive;
    const stars = starUses('int ', width, precision);
    if (conversion === '%' || conversion === 'm') return stars;
    const type = typeOf(directive);
    return type === undefined ? undefined : [...stars, [positionOf(argument), type]];
  },
});
