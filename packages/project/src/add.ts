import { fail, parseLocale, quoted } from '@lexipo/utils';
import { writeFilesAtomic } from '@lexipo/utils/node';
import type { ProjectDomain } from './domain.js';
import { followTemplate, restyleReferences } from './extract/follow-template.js';
import { mergeSources } from './extract/merge-sources.js';
import { type OpenFile, openFile, startCatalog, type Update } from './extract/open-file.js';
import { hasSources } from './extract/plan.js';
import { couldNameLanguage, foldLocale, isLocaleName } from './languages.js';
import { Log } from './log.js';
import { statOf } from './paths.js';
import type { Project, RunOptions } from './project.js';
import { ProjectScanner } from './sources/scan.js';
import { messagesOf } from './template.js';

/** A language that {@link addLanguages} was asked for, in one domain. */
export interface AddedLanguage {
  domain: string;
  locale: string;
  path: string;
  /** False if the file was there already, and so was left alone. */
  created: boolean;
}

function checkLocale(locale: string): void {
  if (isLocaleName(locale) || (parseLocale(locale) && couldNameLanguage(locale))) return;
  fail('usage', `${quoted(locale)} is not a language code such as nl, pt_BR or sr@latin`);
}

function fill(
  project: Project,
  domain: ProjectDomain,
  places: readonly { path: string; locale: string }[],
  log: Log,
): Update[] {
  const { contextRules } = domain.settings;
  const template = restyleReferences(messagesOf(project, domain, log), domain);
  const files = places.map((place): OpenFile => {
    const catalog = startCatalog(domain, place, template, (found) => log.report([found], domain));
    return { ...place, catalog, original: undefined };
  });
  if (!contextRules || !hasSources(domain)) {
    return files.map((file) => followTemplate(domain, template, file, [], log));
  }
  // Each language has contexts of its own, and only the sources say which messages are tagged.
  const pot = domain.pot === undefined ? [] : [openFile(domain, project.path(domain.pot))];
  const scan = new ProjectScanner(project, log).scan(domain);
  return mergeSources(project, domain, scan, [...pot, ...files], log).filter(
    ({ locale }) => locale,
  );
}

/**
 * Starts languages from each domain's template, with their plural rules. A language that exists,
 * in whatever spelling, is left alone.
 *
 * @throws A `LexipoError`: `usage` for a name that is no locale, `project-no-template` if a domain
 * has no messages to start from, or the fault of a file. Then nothing is written.
 * @example
 * addLanguages(loadProject(), ['nl', 'pt_BR']);
 */
export function addLanguages(
  project: Project,
  locales: readonly string[],
  options: Omit<RunOptions, 'locales'> = {},
): AddedLanguage[] {
  locales.forEach(checkLocale);
  const log = new Log(options);
  const wanted = [...new Map(locales.map((locale) => [foldLocale(locale), locale])).values()];
  const updates: Update[] = [];
  const languages = project.select(options).flatMap((domain) => {
    const existing = project.catalogs({ domains: [domain.name] });
    const own = wanted.map((name) => {
      const locale =
        existing.find((file) => foldLocale(file.locale) === foldLocale(name))?.locale ?? name;
      const path = project.path(domain.catalogs.pathFor(locale));
      return { domain: domain.name, locale, path, created: !statOf(path) };
    });
    const places = own.filter(({ created }) => created);
    if (places.length > 0) updates.push(...fill(project, domain, places, log));
    return own;
  });
  if (log.errorCount > 0) return log.finish([]);
  writeFilesAtomic(updates.map(({ path, bytes }) => ({ path, data: bytes })));
  return languages;
}
