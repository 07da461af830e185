import { quoted } from '@lexipo/utils';
import type { Argument, Arguments, Dialect, Invalid } from './dialect.js';

// Log::Report lets a modifier or a context tag follow the name: `{size%5d}`, `{name<gender}`.
const PERL_PLACEHOLDER = /\{([A-Za-z_]\w*)([^\w{}][^{}]*)?\}/g;

/** A plain use of a name outranks an extended one: GNU gettext sees it, and so demands it. */
function useName(used: Arguments, name: string, argument: Argument): void {
  if (!argument.isExtension || !used.has(name)) used.set(name, argument);
}

function parsePerlBrace(text: string): Arguments {
  const used: Arguments = new Map();
  for (const [written, name, modifier] of text.matchAll(PERL_PLACEHOLDER)) {
    // `{id:…}` is a reference to another message, which the preprocessor replaces.
    if (written.startsWith('{id:')) continue;
    useName(used, name!, { type: '', text: quoted(written), isExtension: modifier !== undefined });
  }
  return used;
}

export const PERL_BRACE_FORMAT: Dialect = { parse: parsePerlBrace, toleratesUnknown: 'always' };

const PYTHON_FIELD = /\{([^{}!:]*)(![rsa])?(?::([^{}]*(?:\{[^{}]*\}[^{}]*){0,9}))?\}/y;
const PYTHON_NAME = /^[\p{L}\p{N}_]{0,999}(?:\.[\p{L}\p{N}_]{1,999}|\[[^\]]{1,999}\]){0,99}$/u;
const NAME_KNOWN_TO_GNU = /^(?:[A-Za-z_]\w*|\d+)(?:\.[A-Za-z_]\w*|\[(?:[A-Za-z_]\w*|\d+)\]){0,99}$/;
const SPEC_KNOWN_TO_GNU = /^(?:\{\w+\}|(?:.?[<>=^])?[-+ ]?#?\d*(?:\.\d*)?[bcdoxXneEfFgG%]?)$/s;

function parsePythonBrace(text: string): Arguments | Invalid {
  const used: Arguments = new Map();
  let automatic = 0;
  for (let offset = text.indexOf('{'); offset >= 0; ) {
    if (text[offset + 1] === '{') {
      offset = text.indexOf('{', offset + 2);
      continue;
    }
    PYTHON_FIELD.lastIndex = offset;
    const [written, name = '', conversion, spec = ''] = PYTHON_FIELD.exec(text) ?? [];
    if (written === undefined || !PYTHON_NAME.test(name)) {
      const start = quoted(text.slice(offset, offset + 20).replace(/\}.*/s, '}'));
      return { reason: `${start} is not a placeholder; write {{ for a brace` };
    }
    const isExtension =
      conversion !== undefined || !NAME_KNOWN_TO_GNU.test(name) || !SPEC_KNOWN_TO_GNU.test(spec);
    const nested = Array.from(spec.matchAll(/\{([^{}!:]*)/g), (match) => match[1]!);
    for (const field of [name, ...nested]) {
      const key = /^(?:$|[.[])/.test(field) ? `${automatic++}${field}` : field;
      if (!used.get(key)?.isExtension)
        used.set(key, { type: '', text: quoted(written), isExtension });
    }
    offset = text.indexOf('{', offset + written.length);
  }
  return used;
}

export const PYTHON_BRACE_FORMAT: Dialect = {
  parse: parsePythonBrace,
  toleratesUnknown: 'in-rare-forms',
  extensionHidesAll: true,
};
