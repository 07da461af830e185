// The types of the arguments of printf in the scripting languages.
import { type PrintfDirective, positionOf } from '../../placeholders/printf.js';
import type { Dialect } from './dialect.js';
import { printfDialect, starUses, type Use } from './percent.js';

const takesNoValue = (conversion: string): boolean => conversion === '' || conversion === '%';

function perlType({ flags, size: modifier, conversion }: PrintfDirective): string | undefined {
  if (flags.includes('v') || conversion === '_') return 'vector';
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
  language: 'perl',
  mixesNumbering: true,
  uses(directive) {
    const { argument, flags, width, precision, conversion } = directive;
    // In `%*vd` the star takes the string that joins the numbers.
    const joiner = /\*.*/.exec(flags)?.[0];
    const stars = [...starUses('vector', joiner), ...starUses('int ', width, precision)];
    if (conversion === '%') return stars;
    const type = perlType(directive);
    return type === undefined ? undefined : [...stars, [positionOf(argument), type]];
  },
});

/** For the dialects in which the last letter alone decides the type. */
export function typeOfLetter(conversion: string): string {
  if ('bBdiouxX'.includes(conversion)) return 'int';
  if ('aAeEfFgGhH'.includes(conversion)) return 'double';
  return conversion === 'j' ? 'any' : conversion;
}

function usesByLetter({ argument, width, precision, conversion }: PrintfDirective): Use[] {
  const stars = starUses('int', width, precision);
  if (takesNoValue(conversion)) return stars;
  return [...stars, [positionOf(argument), typeOfLetter(conversion)]];
}

export const PHP_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  language: 'php',
  mixesNumbering: true,
  uses: usesByLetter,
});

export const JAVASCRIPT_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  language: 'javascript',
  uses: usesByLetter,
});

function pythonType({ conversion, precision = '' }: PrintfDirective): string {
  // `%.0s` is the idiom for taking an argument without showing it.
  if ('sra'.includes(conversion)) return /^0+$/.test(precision) ? 'any' : 'string';
  return typeOfLetter(conversion);
}

/** Python's `%` operator: `%s` takes from a tuple, and `%(name)s` from a mapping. */
export const PYTHON_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  language: 'python',
  namedExample: '%(name)s',
  needs: (key) => typeof key === 'number',
  uses(directive) {
    const { argument, width, precision, conversion } = directive;
    const stars = starUses('int', width, precision);
    const name = argument === '' ? undefined : argument.slice(1, -1);
    if (!takesNoValue(conversion)) return [...stars, [name, pythonType(directive)]];
    return name === undefined ? stars : [...stars, [name, '%']];
  },
});

function tclType({ size, conversion }: PrintfDirective): string {
  const type = typeOfLetter(conversion);
  if (type !== 'int') return type;
  return `${'di'.includes(conversion) ? 'int' : 'unsigned'} ${size === 'h' ? 'h' : ''}`;
}

export const TCL_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  language: 'tcl',
  uses(directive) {
    if (takesNoValue(directive.conversion)) return [];
    const stars = [directive.width, directive.precision].filter((part) => part === '*');
    const types = [...stars.map(() => 'int '), tclType(directive)];
    const first = positionOf(directive.argument);
    // After `N$`, the stars and the value take the arguments from N on.
    return types.map((type, index) => [first && first + index, type]);
  },
});

const RUBY_KEY = /<([^>]*)>|\{([^}]*)\}|(?<![*\d])(\d+)\$/g;

export const RUBY_FORMAT: Dialect = /* @__PURE__ */ printfDialect({
  language: 'ruby',
  namedExample: '%{name}',
  needs: (key) => typeof key === 'number',
  uses({ source, width, precision, conversion }) {
    const keys = Array.from(
      source.matchAll(RUBY_KEY),
      ([, angled, braced, position]) => angled ?? braced ?? Number(position),
    );
    if (keys.length > 1) return undefined;
    const stars = starUses('int', width, precision);
    if ('%\n'.includes(conversion)) return stars;
    return [...stars, [keys[0], conversion.startsWith('{') ? 's' : typeOfLetter(conversion)]];
  },
});
