import { usageError } from '@lexipo/command-kit';
import { type Catalog, pseudoCatalog } from '@lexipo/core';
import { parseLocale, quoted } from '@lexipo/utils';
import { isSameFile } from '../destination.js';
import { runTask } from '../pipeline.js';
import type { Session } from '../session.js';

/** `po --pseudo LOCALE`: a pseudo-locale from the msgids of one template or catalog. */
export function pseudo(session: Session, locale: string): void {
  const { flags, operands } = session;
  if (!parseLocale(locale)) {
    usageError(`--pseudo needs a locale such as en-XA or ar-XB, not ${quoted(locale)}`);
  }
  const { output } = flags;
  if (output !== undefined && operands.some((input) => isSameFile({ input, output }))) {
    usageError('--pseudo would replace the translations of its input; give another --output');
  }
  const edit = (catalog: Catalog): void => {
    const { items } = pseudoCatalog(catalog, locale);
    catalog.charset = 'UTF-8';
    catalog.setItems(items);
  };
  runTask(session, { resolves: true, edit });
}
