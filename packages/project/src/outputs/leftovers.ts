// Outputs whose catalog is gone. A program would go on serving the withdrawn language.
import { parseLocale } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import { couldNameLanguage, foldLocale, isLocaleName } from '../languages.js';
import { isFile, realPathOf } from '../paths.js';
import type { Project, Selection } from '../project.js';
import { filesOf } from './plan.js';

/** A file that fits a domain's `output`, and that `compile` would not write. */
export interface Leftover {
  domain: ProjectDomain;
  locale: string;
  /** From the working directory. */
  path: string;
  /** What it lacks, as in "there is no po/af.po". */
  reason: string;
}

/** `--pseudo` writes these from the template, so they never had a catalog. */
const isPseudoLocale = (locale: string): boolean =>
  /^X[A-C]$/.test(parseLocale(locale)?.territory ?? '');

/** The real paths of the project's catalogs, templates and expected outputs. */
function accountedFor(project: Project): Set<string> {
  const paths = project.templates();
  for (const { domain, locale, path } of project.catalogs()) {
    const outputs = domain.outputs.flatMap((layout) => filesOf(project, layout, locale));
    paths.push(path, ...outputs.map((output) => output.path));
  }
  return new Set(paths.map(realPathOf));
}

/** `{locale}.json` also fits `package.json`, so only the name of a language counts. */
export function findLeftovers(project: Project, selection: Selection = {}): Leftover[] {
  const wanted = selection.locales?.map(foldLocale);
  const known = accountedFor(project);
  const leftovers: Leftover[] = [];
  for (const domain of project.select(selection)) {
    for (const layout of domain.outputs.filter((each) => each.hasLocale)) {
      for (const { locale, fromRoot } of layout.filesUnder(project.root)) {
        const path = project.path(fromRoot);
        const isLanguage =
          isLocaleName(locale) || (layout.format === 'mo' && couldNameLanguage(locale));
        if (!isLanguage || isPseudoLocale(locale) || known.has(realPathOf(path))) continue;
        if (wanted && !wanted.includes(foldLocale(locale))) continue;
        const catalog = project.path(domain.catalogs.pathFor(locale));
        const lacksScript = layout.pattern.includes('{script}') && isFile(catalog);
        // A catalog that is there, and is left out for its name, has a warning of its own.
        if (!lacksScript && isFile(catalog)) continue;
        const reason = lacksScript
          ? 'no script in "scripts" has this md5'
          : `there is no ${catalog}`;
        leftovers.push({ domain, locale, path, reason });
        known.add(realPathOf(path));
      }
    }
  }
  return leftovers;
}
