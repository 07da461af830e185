import { updateFiles } from '@lexipo/extract/internal';
import { fail, parseLocale, quoted } from '@lexipo/utils';
import { redoIfChanged } from '@lexipo/utils/node';
import type { ProjectDomain } from './domain.js';
import { jobOf, type ProjectJob, templateUpdater } from './extract/job.js';
import { openFile, startCatalog } from './extract/open-file.js';
import { couldNameLanguage, foldLocale, isLocaleName } from './languages.js';
import { addToLinguas } from './linguas.js';
import { Log } from './log.js';
import { statOf } from './paths.js';
import type { Project, RunOptions } from './project.js';
import { hasSources } from './read.js';
import { ProjectScanner } from './sources/scan.js';
import { messagesOf } from './template.js';

/** A language that {@link addLanguages} was asked for, in one domain. */
export interface AddedLanguage {
  domain: string;
  locale: string;
  path: string;
  /** False if the file was there already, and so was left alone. */
  created: boolean;
  /** The path of the `LINGUAS` file, if the language was added to one. */
  linguas?: string;
}

function checkLocale(locale: string): void {
  if (isLocaleName(locale) || (parseLocale(locale) && couldNameLanguage(locale))) return;
  fail('usage', `${quoted(locale)} is not a language code such as nl, pt_BR or sr@latin`);
}

function startingJob(
  project: Project,
  domain: ProjectDomain,
  languages: readonly AddedLanguage[],
  log: Log,
): ProjectJob {
  const template = messagesOf(project, domain, log);
  // Context rules give each language its own msgctxts, and only the sources show the context tags.
  const needsScan = domain.settings.contextRules && hasSources(domain);
  const scan = needsScan ? new ProjectScanner(project, log).scan(domain) : undefined;
  const job = jobOf(project, domain, languages, scan, log);
  const places = job.places.map((place) => ({ ...place, isReadOnly: place.locale === undefined }));
  return {
    ...job,
    places: places.filter(({ isReadOnly }) => scan || !isReadOnly),
    start: scan ? job.start : () => templateUpdater(domain, template),
    open(place) {
      // A language's file is there only if another program has made it since we looked.
      if (place.isReadOnly || statOf(place.path)) return openFile(domain, place);
      const catalog = startCatalog(domain, place, template, (found) => log.report([found], domain));
      return { catalog, original: undefined };
    },
  };
}

function languagesOf(
  project: Project,
  domain: ProjectDomain,
  names: readonly string[],
): AddedLanguage[] {
  const existing = project.catalogs({ domains: [domain.name] });
  return names.map((name) => {
    const locale =
      existing.find((file) => foldLocale(file.locale) === foldLocale(name))?.locale ?? name;
    const path = project.path(domain.catalogs.pathFor(locale));
    return { domain: domain.name, locale, path, created: !statOf(path) };
  });
}

/**
 * Starts languages from each domain's template, with their plural rules. A language that exists,
 * in whatever spelling, is left alone. A `LINGUAS` file beside the catalogs gets the names it lacks.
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
  const byDomain = redoIfChanged(() => {
    const all = project
      .select(options)
      .map((domain) => ({ domain, languages: languagesOf(project, domain, wanted) }));
    const jobs = all.flatMap(({ domain, languages }) => {
      const missing = languages.filter(({ created }) => created);
      return missing.length > 0 ? startingJob(project, domain, missing, log) : [];
    });
    if (log.errorCount === 0) log.report(updateFiles(jobs, { onFile() {} }));
    return all;
  });
  if (log.errorCount > 0) return log.finish([]);
  return byDomain.flatMap(({ domain, languages }) =>
    languages.map((language) => {
      const linguas = addToLinguas(project, domain, language.locale);
      return linguas === undefined ? language : { ...language, linguas };
    }),
  );
}
