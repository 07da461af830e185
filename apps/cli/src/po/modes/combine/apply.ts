import { usageError } from '@lexipo/command-kit';
import { applyTranslations, type Catalog, type CatalogFormat } from '@lexipo/core';
import { fail } from '@lexipo/utils';
import { runTask } from '../../pipeline.js';
import { type Session, STANDARD_STREAM } from '../../session.js';
import { loadCatalog } from './operands.js';

export function apply(session: Session): void {
  const { flags, operands, reporter } = session;
  if (operands.length !== 1) usageError('--apply takes one catalog: po --apply EXTRACT CATALOG');
  if (flags.apply === STANDARD_STREAM && operands[0] === STANDARD_STREAM) {
    usageError('only one file can be standard input');
  }
  const extract = loadCatalog(session, flags.apply ?? STANDARD_STREAM);
  const edit = (catalog: Catalog, format: CatalogFormat): void => {
    const file = catalog.filename;
    if (format === 'mo') {
      fail('mo-unsupported', 'an MO file has no open entries: apply the extract to the PO file', {
        file,
      });
    }
    const report = applyTranslations(catalog, extract, {
      replaceReviewed: flags['replace-reviewed'],
    });
    for (const diagnostic of report.diagnostics) reporter.report(diagnostic);
    const kept =
      report.kept.length > 0
        ? `, ${report.kept.length} not: --replace-reviewed takes those too`
        : '';
    reporter.notice(`${file}: ${report.applied.length} applied${kept}`);
    if (report.convertedToUtf8) reporter.notice(`${file} is now UTF-8, to hold the new text`);
  };
  runTask(session, { inPlace: 'always', edit });
}
