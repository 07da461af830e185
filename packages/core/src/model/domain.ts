// Text::PO names a file's domain in a comment, `# domain "x"`; GNU has a `domain "x"` line.
import { fail, quoted } from '@lexipo/utils';
import { Entry } from './entry.js';
import { type Item, RawText } from './items.js';

interface CatalogTop {
  headerEntry: Entry | undefined;
  readonly items: readonly Item[];
}

const DOMAIN_LINE = /^[# \t]*domain[ \t]+"([^"\r\n]+)"[ \t]*$/m;

/** Only the top of the file counts: further down, `# domain "x"` is a translator's comment. */
export function readDomain({ headerEntry, items }: CatalogTop): string | undefined {
  for (const item of [headerEntry, items[0], items[1]]) {
    const isTop = item instanceof Entry && (item === headerEntry || item === items[0]);
    const text = isTop ? item.comments.join('\n') : item instanceof RawText ? item.text : '';
    const domain = DOMAIN_LINE.exec(text)?.[1];
    if (domain) return domain;
  }
  return undefined;
}

export function writeDomain(catalog: CatalogTop, domain: string | undefined): void {
  if (domain === readDomain(catalog)) return;
  if (domain !== undefined && !/^[^"\r\n]+$/.test(domain)) {
    fail('domain-bad-name', `${quoted(domain)} is empty, or holds a quote or a line break`);
  }
  catalog.headerEntry ??= new Entry({ msgid: '' });
  const others = catalog.headerEntry.comments.filter((line) => !DOMAIN_LINE.test(line));
  catalog.headerEntry.comments = domain ? [`domain "${domain}"`, ...others] : others;
}
