// Python's `%` operator: `%s` takes from a tuple, and `%(name)s` from a mapping.
import { quoted } from '@lexipo/utils';
import { type Arguments, type Dialect, type Invalid, useArgument } from './dialect.js';
import { invalidDirective, isPercentBeforeWord } from './percent.js';

const AFTER_NAME = /[-+ #0]*(\*|[1-9]\d*)?(?:\.(\*|\d*))?[hlL]?([%csradiuoxXeEfFgG])/y;

/** The offset after the `(name)` at `start`, in which parentheses may nest; -1 if it is open. */
function endOfName(text: string, start: number): number {
  for (let offset = start, depth = 0; offset < text.length; offset++) {
    if (text[offset] === '(') depth++;
    else if (text[offset] === ')' && --depth === 0) return offset + 1;
  }
  return -1;
}

function typeOf(conversion: string, precision: string): string {
  // `%.0s` is the idiom for taking an argument without showing it.
  if ('sra'.includes(conversion)) return /^0+$/.test(precision) ? 'any' : 'string';
  if ('diuoxX'.includes(conversion)) return 'int';
  return 'eEfFgG'.includes(conversion) ? 'double' : conversion;
}

function parse(text: string): Arguments | Invalid {
  const used: Arguments = new Map();
  let positional = 0;
  for (let offset = text.indexOf('%'); offset >= 0; ) {
    const isNamed = text[offset + 1] === '(';
    const nameEnd = isNamed ? endOfName(text, offset + 1) : offset + 1;
    AFTER_NAME.lastIndex = nameEnd;
    const match = nameEnd > 0 && AFTER_NAME.exec(text);
    if (!match) return invalidDirective(text, offset);
    const [rest, width, precision = '', conversion = ''] = match;
    const end = nameEnd + rest.length;
    const written = quoted(text.slice(offset, end));
    if (conversion === '%' && end > offset + 2) return invalidDirective(text, offset);
    const isUnknownToGnu = 'aF'.includes(conversion);
    if (isUnknownToGnu && isPercentBeforeWord(`%${rest}`)) return invalidDirective(text, offset);
    for (const part of [width, precision]) {
      if (part === '*') used.set(++positional, { type: 'int', text: written });
    }
    if (conversion !== '%') {
      const key = isNamed ? text.slice(offset + 2, nameEnd - 1) : ++positional;
      const conflict = useArgument(used, key, {
        type: typeOf(conversion, precision),
        text: written,
        isUnknownToGnu,
      });
      if (conflict) return conflict;
    }
    offset = text.indexOf('%', end);
  }
  if (positional === 0 || positional === used.size) return used;
  return { reason: 'it mixes named placeholders, such as %(name)s, with unnamed ones' };
}

export const PYTHON_FORMAT: Dialect = { parse, needs: (key) => typeof key === 'number' };
