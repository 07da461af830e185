import { Catalog, checkCatalog, formatFlagsFor } from '@lexipo/core';
import type { FuzzTarget } from '../target.js';

const FLAGS =
  'c csharp java javascript perl perl-brace php python python-brace qt qt-plural ruby sh tcl'
    .split(' ')
    .map((dialect) => `${dialect}-format`);

/** An input is a msgid and its translations, with `|` between them: in every format, and in none. */
export default {
  seeds: [
    '%s has %5.2f of %ld|%3$ld: %1$s, %2$5.2f',
    '%-*.*s %<PRIuMAX> %hhd %w32d %%|%*.*s %ju %hhd|%m',
    "%*vd %_ %'x10s %j|%2$*1$vd",
    '%(name)s %(a(b))05d %.0s|%(name)r|%(a(b))d',
    '{a} {0.b[1]!r:>{width}} {{x}} {}|{a:d} {0.b[1]}',
    '{_count%5d} {name<gender}\n|{name}|{_count CURRENCY(EUR)}\n',
    "{0,choice,0#no '{'1<{1,number,#.#}} {1,-5:N2}|l''{0,date}",
    '%1 %L2 %n $0 $a ${b} %{c} %<d>5.2f {{e}}|%2 %Ln $ 0 ${a} %<c>s',
  ],
  run(input: Uint8Array): void {
    const [msgid = '', ...msgstr] = new TextDecoder().decode(input).split('|');
    const catalog = new Catalog({ header: { 'Plural-Forms': 'nplurals=2; plural=n != 1;' } });
    const msgidPlural = msgstr.length > 1 ? msgid : undefined;
    catalog.add({ msgctxt: 'flagged', msgid, msgidPlural, msgstr, flags: FLAGS });
    catalog.add({ msgctxt: 'inferred', msgid, msgidPlural, msgstr });
    checkCatalog(catalog);
    formatFlagsFor({ msgid }, { printfFlag: 'perl-format' });
  },
} satisfies FuzzTarget;
