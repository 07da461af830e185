// .NET's `String.Format`: `{0}`, `{0,-5:N2}`.
import { quoted } from '@lexipo/utils';
import type { Arguments, Dialect, Invalid } from './dialect.js';

const ITEM = /\{\{|\}\}|\{(\d+)(?:,-?\d+)?(?::[^}]{0,999})?\}|[{}]/g;

function highestIndex(used: Arguments): number {
  return [...used.keys()].reduce<number>((highest, key) => Math.max(highest, Number(key)), -1);
}

function parse(text: string): Arguments | Invalid {
  const used: Arguments = new Map();
  for (const { 0: written, 1: digits, index } of text.matchAll(ITEM)) {
    if (written.length === 1) {
      const start = quoted(text.slice(index, index + 20).replace(/\}.*/s, '}'));
      return { reason: `${start} is not a placeholder; write {{ or }} for a brace` };
    }
    if (digits === undefined) continue;
    used.set(`${Number(digits)}`, { type: '', text: quoted(written), isOptional: true });
  }
  // msgfmt compares only how many arguments the strings need.
  const last = used.get(`${highestIndex(used)}`);
  if (last) last.isOptional = false;
  return used;
}

export const CSHARP_FORMAT: Dialect = {
  parse,
  provides: (expected, key) => [...expected.keys()].some((known) => Number(known) > Number(key)),
};
