import { quoted } from '@lexipo/utils';
import type { Arguments, Dialect } from './dialect.js';

/**
 * A program may fill several places with one call of `arg`, but only if all are of the plain kind
 * `%1`. So a translation may have `%L1` or `%01` only if its msgid has something of that kind.
 */
function parseQt(text: string): Arguments {
  const used: Arguments = new Map();
  const matches = [...text.matchAll(/%L?(\d\d?)/g)];
  const plainType = matches.some(([written]) => written.length > 2) ? 'mixed' : 'plain';
  for (const [written, digits] of matches) {
    const key = `${Number(digits)}`;
    const type = written.length > 2 ? 'extended' : plainType;
    if (used.get(key)?.type !== 'extended') used.set(key, { type, text: quoted(written) });
  }
  return used;
}

export const QT_FORMAT: Dialect = {
  parse: parseQt,
  accepts: (wanted, given) => wanted.type !== 'plain' || given.type !== 'extended',
  // Each `arg` fills the lowest number that is left, so one gap moves all later values.
  needs: () => true,
};

export const QT_PLURAL_FORMAT: Dialect = {
  parse(text) {
    const written = /%L?n/.exec(text)?.[0];
    return new Map(written ? [['n', { type: '', text: quoted(written) }]] : []);
  },
};
