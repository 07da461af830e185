// What `eval_gettext` and `envsubst` fill in: `$name` and `${name}`.
import { quoted } from '@lexipo/utils';
import type { Arguments, Dialect, Invalid } from './dialect.js';

const VARIABLE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})?/g;

function parse(text: string): Arguments | Invalid {
  const used: Arguments = new Map();
  for (const { 0: written, 1: bare, 2: braced, index } of text.matchAll(VARIABLE)) {
    const name = bare ?? braced;
    if (name === undefined) {
      const start = text.slice(index, index + 12).replace(/\s.*/s, '');
      return { reason: `${quoted(start)} is not a plain variable` };
    }
    used.set(name, { type: '', text: quoted(written) });
  }
  return used;
}

export const SH_FORMAT: Dialect = { parse };
