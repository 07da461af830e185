import { Catalog, checkCatalog } from '@lexipo/core';
import type { FuzzTarget } from '../target.js';

const DIALECTS = ['c', 'perl', 'perl-brace', 'python', 'python-brace', 'javascript', 'php'];

/** An input is a msgid and its translations, with `|` between them, checked in every dialect. */
export default {
  seeds: [
    '%s has %5.2f of %ld|%3$ld: %1$s, %2$5.2f',
    '%-*.*s %<PRIuMAX> %hhd %%|%*.*s %ju %hhd|%m',
    "%*vd %_ %'x10s %j|%2$*1$vd",
    '%(name)s %(a(b))05d %.0s|%(name)r|%(a(b))d',
    '{a} {0.b[1]!r:>{width}} {{x}} {}|{a:d} {0.b[1]}',
    '{_count%5d} {name<gender}\n|{name}|{_count}\n',
  ],
  run(input: Uint8Array): void {
    const [msgid = '', ...msgstr] = new TextDecoder().decode(input).split('|');
    const catalog = new Catalog({ header: { 'Plural-Forms': 'nplurals=2; plural=n != 1;' } });
    const flags = DIALECTS.map((dialect) => `${dialect}-format`);
    const msgidPlural = msgstr.length > 1 ? msgid : undefined;
    catalog.add({ msgctxt: '', msgid, msgidPlural, msgstr, flags });
    checkCatalog(catalog);
  },
} satisfies FuzzTarget;
