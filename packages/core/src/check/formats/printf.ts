// The printf of the scripting languages.
import type { Dialect } from './dialect.js';
import { type Groups, positionOf, printfDialect, starUses, type Use } from './percent.js';

function perlType({ vector, size: modifier = '', conversion = '' }: Groups): string | undefined {
  if (vector || conversion === '_') return 'vector';
  const size = 'DUO'.includes(conversion)
    ? 'V'
    : modifier.replace(/[Lq]|I64/, 'll').replace('I32', '');
  if ('diD'.includes(conversion)) return `int ${size}`;
  if ('bBouxXUO'.includes(conversion)) return `unsigned ${size}`;
  if (conversion === 'n') return `count ${size}`;
  if ('csp'.includes(conversion)) return conversion;
  return /^[hjtz]/.test(size) ? undefined : `double ${size === 'l' ? '' : size}`;
}

export const PERL_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  directive:
    /%(?:(?<position>[1-9]\d*)\$)?[-+ #0]*(?<vector>(?<joiner>\*(?:[1-9]\d*\$)?)?v0?)?(?:(?<width>\*(?:[1-9]\d*\$)?)|[1-9]\d*)?(?:\.(?:(?<precision>\*(?:[1-9]\d*\$)?)|\d*))?(?<size>ll|hh|[hlLqVjtz]|I(?:64|32)?)?(?<conversion>[%csdiDuUoObBxXeEfFgGaApn_])/y,
  unknownToGnu: /[BaA]$|v0|hh|[jtz]|[^l]l[eEfFgG]$/,
  mixesNumbering: true,
  uses(groups) {
    const stars = [
      ...starUses('vector', groups.joiner),
      ...starUses('int ', groups.width, groups.precision),
    ];
    if (groups.conversion === '%') return stars;
    const type = perlType(groups);
    return type === undefined ? undefined : [...stars, [positionOf(groups.position), type]];
  },
});

/** For the dialects in which the last letter alone decides the type. */
export function typeOfLetter(conversion: string): string {
  if ('bBdiouxX'.includes(conversion)) return 'int';
  if ('aAeEfFgGhH'.includes(conversion)) return 'double';
  return conversion === 'j' ? 'any' : conversion;
}

function usesByLetter({ position, width, precision, conversion = '%' }: Groups): Use[] {
  const stars = starUses('int', width, precision);
  return conversion === '%' ? stars : [...stars, [positionOf(position), typeOfLetter(conversion)]];
}

export const PHP_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  directive:
    /%%|%(?:(?<position>\d+)\$)?(?:[-+ 0]|'.){0,99}(?:(?<width>\*(?:\d+\$)?)|[1-9]\d*)?(?:\.(?:(?<precision>\*(?:\d+\$)?)|\d*))?l?(?<conversion>[bdouxXeEfFgGhHcs])/sy,
  unknownToGnu: /(?<!')(?:[+*]|\.\D)/,
  mixesNumbering: true,
  uses: usesByLetter,
});

export const JAVASCRIPT_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  directive: /%(?:(?<position>\d+)\$)?[-+ 0I]*(?:[1-9]\d*)?(?:\.\d+)?(?<conversion>[%bdoxXfcsj])/y,
  uses: usesByLetter,
});

function tclType({ size, conversion = '' }: Groups): string {
  const type = typeOfLetter(conversion);
  if (type !== 'int') return type;
  return `${'di'.includes(conversion) ? 'int' : 'unsigned'} ${size === 'h' ? 'h' : ''}`;
}

export const TCL_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  directive:
    /%%|%(?:(?<position>\d+)\$)?[-+ #0]*(?:(?<width>\*)|[1-9]\d*)?(?:\.(?:(?<precision>\*)|\d*))?(?<size>ll|[hl])?(?<conversion>[csdiuoxXbeEfgG])/y,
  unknownToGnu: /ll|b$/,
  uses(groups) {
    if (groups.conversion === undefined) return [];
    const stars = [groups.width, groups.precision].filter((star) => star !== undefined);
    const first = positionOf(groups.position);
    // After `N$`, the stars and the value take the arguments from N on.
    return [...stars.map(() => 'int '), tclType(groups)].map((type, n) => [
      first && first + n,
      type,
    ]);
  },
});

export const RUBY_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  needs: (key) => typeof key === 'number',
  directive:
    /%[-+ #0]{0,99}(?:(?:(?<position>[1-9]\d*)\$|<(?<first>[^>]{0,999})>)[-+ #0]{0,99})?(?:(?<width>\*(?:\d+\$)?)|[1-9]\d*)?(?:<(?<second>[^>]{0,999})>)?(?:\.(?:(?<precision>\*(?:\d+\$)?)|\d*))?(?:<(?<third>[^>]{0,999})>)?(?:\{(?<braced>[^}]{0,999})\}|(?<conversion>[%\ndiuoxXbBfgGeEaAcsp]))/y,
  uses({ position, first, second, third, braced, width, precision, conversion = 's' }) {
    const keys = [positionOf(position), first, second, third, braced].filter(
      (key) => key !== undefined,
    );
    if (keys.length > 1) return undefined;
    const stars = starUses('int', width, precision);
    return '%\n'.includes(conversion) ? stars : [...stars, [keys[0], typeOfLetter(conversion)]];
  },
});
