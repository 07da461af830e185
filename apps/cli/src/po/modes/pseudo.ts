import { usageError } from '@lexipo/command-kit';
import { type Catalog, pseudoCatalog } from '@lexipo/core';
import { fail, parseLocale, quoted } from '@lexipo/utils';
import { isSameFile, type Job } from '../destination.js';
import { runTask } from '../pipeline.js';
import type { Session } from '../session.js';

function checkJob(job: Job): void {
  if (!isSameFile(job)) return;
  const message = 'not written, because --pseudo would replace the translations of its input';
  fail('output-loses-translation', `${message}; give another --output`, { file: job.output });
}

/** `po --pseudo LOCALE`: a pseudo-locale from the msgids of one template or catalog. */
export function pseudo(session: Session): void {
  const { pseudo: locale = '' } = session.flags;
  if (!parseLocale(locale)) {
    usageError(`--pseudo needs a locale such as en-XA or ar-XB, not ${quoted(locale)}`);
  }
  const edit = (catalog: Catalog): void => {
    const { items } = pseudoCatalog(catalog, locale);
    catalog.charset = 'UTF-8';
    catalog.setItems(items);
  };
  runTask(session, { resolves: true, edit, checkJob });
}
