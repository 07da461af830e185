// Which of a project's catalogs a returned file belongs to.
import { type Catalog, parsePo } from '@lexipo/core';
import type { ReturnedCatalog } from '@lexipo/formats/exchange';
import { fail, quoted } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { foldLocale } from '../languages.js';
import { portablePath, withoutLinks } from '../paths.js';
import type { CatalogFile, Project, Selection } from '../project.js';

const glance = ({ path }: CatalogFile): Catalog => parsePo(readBytes(path), { tolerant: true });
const namesOf = (names: readonly string[]): string => [...new Set(names)].join(', ') || 'none';
const withLocale = (files: readonly CatalogFile[], locale: string): CatalogFile[] =>
  files.filter((file) => foldLocale(file.locale) === foldLocale(locale));

/** The catalogs whose language a file's name has as a word, as in `shop-pt_BR (2).po`. The longest wins. */
function namedIn(path: string, files: readonly CatalogFile[]): CatalogFile[] {
  const name = path.slice(path.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
  const words = (text: string): string => `_${text.toLowerCase().replace(/[^\p{L}\d@]+/gu, '_')}_`;
  const found = files.filter(({ locale }) => words(name).includes(words(locale)));
  const longest = Math.max(...found.map(({ locale }) => locale.length));
  return found.filter(({ locale }) => locale.length === longest);
}

/** For a file that does not record its language: by its header, or else by its name. */
function ofGuessedLanguage(returned: Catalog, files: CatalogFile[], path: string): CatalogFile[] {
  const { language } = returned.header;
  const byName = namedIn(portablePath('.', path), files);
  const known = namesOf(files.map(({ locale }) => locale));
  if (language === undefined) {
    if (new Set(byName.map(({ locale }) => foldLocale(locale))).size === 1) return byName;
    const message = `it does not say which language it is in; give --locale, one of ${known}`;
    return fail('exchange-ambiguous', message);
  }
  // A project's `nl.po` may well say `nl_NL`.
  const saysSo = (file: CatalogFile): boolean =>
    foldLocale(glance(file).header.language ?? '') === foldLocale(language);
  const agreeing = byName.filter(saysSo);
  if (agreeing.length > 0) return agreeing;
  const exact = withLocale(files, language);
  const byHeader = exact.length > 0 ? exact : files.filter(saysSo);
  if (byHeader.length === 0) {
    const message = `it is in ${quoted(language)}, and the project has ${known}; give --locale, or start the language with \`lexipo add\``;
    fail('exchange-ambiguous', message);
  }
  // Only a name that is nothing but a locale counts against the header: "it" and "no" are words too.
  const otherLanguage = byName.find(
    ({ locale }) => portablePath('.', path).split('/').at(-1) === `${locale}.po`,
  );
  if (otherLanguage && !byHeader.includes(otherLanguage)) {
    const message = `its name says ${otherLanguage.locale}, and its header says ${language}; give --locale`;
    fail('exchange-ambiguous', message);
  }
  return byHeader;
}

/** The catalog that has most of the file's messages. */
function ofGuessedDomain(returned: Catalog, files: readonly CatalogFile[]): CatalogFile {
  const named = returned.header.get('X-Domain') ?? returned.domain;
  const own = files.filter(({ domain }) => domain.name === named);
  const [best, second] = withoutLinks(own.length > 0 ? own : files)
    .map((file) => {
      const catalog = glance(file);
      const shared = returned.entries.filter(
        ({ msgid, msgctxt }) => catalog.get(msgid, msgctxt) ?? catalog.getObsolete(msgid, msgctxt),
      );
      return { file, count: shared.length };
    })
    .sort((a, b) => b.count - a.count);
  if (!best || best.count === 0) {
    const paths = namesOf(files.map(({ path }) => path));
    const advice = 'if it belongs to this project, give --locale and --domain';
    return fail('exchange-ambiguous', `none of its messages is in ${paths}; ${advice}`);
  }
  if (second?.count === best.count) {
    const message = `it fits ${best.file.path} and ${second.file.path} equally well; give --domain or --locale`;
    fail('exchange-ambiguous', message);
  }
  return best.file;
}

/**
 * The catalog for a part of a returned file; undefined if the selection leaves that one out. The
 * selection also names the language or domain of a file that has none, or one that is gone.
 */
export function findTarget(
  project: Project,
  { domain, locale, returned }: ReturnedCatalog,
  path: string,
  selection: Selection,
): CatalogFile | undefined {
  const { domains, locales } = selection;
  const all = project.catalogs();
  let files = project.catalogs({ domains, locales });

  if (domain !== undefined && project.domains.some(({ name }) => name === domain)) {
    if (domains && !domains.includes(domain)) return undefined;
    files = files.filter((file) => file.domain.name === domain);
  } else if (domain !== undefined && domains?.length !== 1) {
    const known = namesOf(project.domains.map(({ name }) => name));
    const message = `it is for the domain ${quoted(domain)}, and the project has ${known}; if that was renamed, give --domain`;
    fail('exchange-ambiguous', message);
  }

  if (locale !== undefined && withLocale(all, locale).length > 0) {
    if (locales && !locales.map(foldLocale).includes(foldLocale(locale))) return undefined;
    const exact = files.filter((file) => file.locale === locale);
    files = exact.length > 0 ? exact : withLocale(files, locale);
  } else if (locales?.length !== 1) {
    files = locale === undefined ? ofGuessedLanguage(returned, files, path) : [];
  }

  const [first, second] = files;
  if (!first) {
    const message = `the project has no catalog for ${locale ?? locales} in ${domain ?? 'that domain'}; start it with \`lexipo add\`, or give --locale`;
    return fail('exchange-ambiguous', message);
  }
  return !second && (domain !== undefined || domains) ? first : ofGuessedDomain(returned, files);
}
