// The corpus goes out to a translator and comes back untouched, through each format.
import { Catalog, encodePo } from '@lexipo/core';
import { mergeReturned } from '@lexipo/core/internal';
import { encodeExchange, parseExchange } from '@lexipo/formats/exchange';
import { soundCorpus } from '../formats/samples.js';
import { type Row, Tally } from '../row.js';

const FORMATS = ['xlsx', 'xliff-1.2', 'xliff-2.0', 'po'] as const;

/** All messages take minutes, so by default a large catalog sends an evenly spread part. */
const MOST_MESSAGES = process.env.LEXIPO_WHOLE_CORPUS ? Number.POSITIVE_INFINITY : 120;

function partOf(catalog: Catalog): Catalog {
  const active = catalog.entries.filter(({ obsolete }) => !obsolete);
  const step = Math.max(1, Math.ceil(active.length / MOST_MESSAGES));
  const part = new Catalog({ header: catalog.header.fields() });
  part.setItems([...part.items, ...active.filter((_, index) => index % step === 0)]);
  return part;
}

export default (): Row[] => {
  const trials = FORMATS.map((format) => ({
    format,
    row: new Tally(`the corpus goes out as ${format} and comes back without a changed byte`),
  }));
  for (const { name, bytes, catalog } of soundCorpus()) {
    const part = partOf(catalog);
    for (const { format, row } of trials) {
      const file = encodeExchange([{ domain: 'corpus', catalog: part }], format, { locale: 'xx' });
      const { catalogs, diagnostics } = parseExchange(file);
      const results = catalogs.flatMap(
        ({ returned, sent }) => mergeReturned(catalog, returned, sent).results,
      );
      const isWhole = catalogs[0]?.returned.entries.length === part.entries.length;
      const isQuiet = results.length + diagnostics.length === 0;
      row.record(isWhole && isQuiet && bytes.equals(encodePo(catalog)), name);
    }
  }
  return trials.map(({ row }) => row);
};
