import { fail, parseLocale, quoted } from '@lexipo/utils';
import { isFromLogReport } from '../layout/log-report.js';
import { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { type PseudoTextOptions, pseudoText } from './text.js';

/**
 * Makes a pseudo-locale from the msgids of a template or a catalog, which stays as it is. A locale
 * with the region `XB`, such as `ar-XB`, reads from right to left; any other is accented. The result
 * holds no date, so the same messages always give the same bytes.
 *
 * @throws A `LexipoError` with the code `header-bad-value` if `locale` is not a locale.
 * @example
 * compileMo(pseudoCatalog(template, 'en-XA'));
 */
export function pseudoCatalog(
  template: Catalog,
  locale: string = 'en-XA',
  { placeholders }: Pick<PseudoTextOptions, 'placeholders'> = {},
): Catalog {
  const { territory } =
    parseLocale(locale) ??
    fail('header-bad-value', `${quoted(locale)} is not a locale such as en-XA`);
  const rightToLeft = territory === 'XB';
  const catalog = new Catalog({
    header: {
      'Project-Id-Version': template.header.get('Project-Id-Version') ?? '',
      Language: locale.replaceAll('-', '_'),
      'MIME-Version': '1.0',
      'Content-Type': 'text/plain; charset=UTF-8',
      'Content-Transfer-Encoding': '8bit',
      // The forms are made from the singular and the plural msgid, whatever the language.
      'Plural-Forms': 'nplurals=2; plural=(n != 1);',
    },
  });
  catalog.domain = template.domain;
  const entries = template.entries
    .filter(({ obsolete }) => !obsolete)
    .map(({ msgctxt, msgid, msgidPlural, extractedComments, references, flags }) => {
      const texts = msgidPlural === undefined ? [msgid] : [msgid, msgidPlural];
      const msgstr = texts.map((text) => pseudoText(text, { rightToLeft, flags, placeholders }));
      const comments = { extractedComments, references, flags };
      const entry = new Entry({ msgctxt, msgid, msgidPlural, msgstr, ...comments, fuzzy: false });
      if (msgidPlural !== undefined && isFromLogReport(entry)) entry.unfoldPlural();
      return entry;
    });
  catalog.setItems([...catalog.items, ...entries]);
  return catalog;
}
