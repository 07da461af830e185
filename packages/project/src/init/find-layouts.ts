// The domains of a project: those that have catalogs or a template, and those that only code names.
import { posix, resolve } from 'node:path';
import { quoted } from '@lexipo/utils';
import { declaresLanguage, isCopy, isLocaleName } from '../languages.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import type { InitReporter } from './init-reporter.js';
import { assignTemplates, type FoundLayout, findLayouts, stemOf } from './layouts.js';
import type { Survey } from './survey.js';

function ownPoFiles(survey: Survey, reporter: InitReporter): string[] {
  const all = new Set(survey.files);
  const files = survey.files.filter(
    (path) => /\.pot?$/.test(path) && !/[{}*]/.test(path) && !isCopy(path, all),
  );
  const others = new Map(
    files
      .flatMap((path) => survey.ownCode.whyNot(path) ?? [])
      .map(({ path, kind }) => [path, kind]),
  );
  for (const [folder, kind] of others) {
    const what = { installed: 'installed packages', built: 'built files', tests: 'tests' }[kind];
    reporter.passedOver(
      `the catalogs in ${quoted(folder)} are passed over, because it holds ${what}`,
    );
  }
  return files.filter((path) => survey.ownCode.has(path));
}

/** Templates that wait for their first language. */
function layoutsOfTemplates(survey: Survey, pots: readonly string[]): FoundLayout[] {
  return pots.map((pot) => {
    const folder = posix.dirname(pot);
    const isAlone = pots.every((other) => other === pot || posix.dirname(other) !== folder);
    const usual = ECOSYSTEMS.map((ecosystem) => ecosystem.catalogsBeside?.(pot, survey)).find(
      Boolean,
    );
    return {
      pattern: usual ?? posix.join(folder, isAlone ? '.' : stemOf(pot), '{locale}.po'),
      files: [],
      pot,
    };
  });
}

function layoutsOnDisk(survey: Survey, reporter: InitReporter): FoundLayout[] {
  const files = ownPoFiles(survey, reporter);
  const hasLanguage = (path: string): boolean => declaresLanguage(resolve(survey.root, path));
  const poFiles = files.filter((path) => path.endsWith('.po'));
  // Some projects keep their translations as `de.pot` and `nl.pot`. An `en.pot` alone is a template.
  const languagePots = files.filter(
    (path) => path.endsWith('.pot') && isLocaleName(stemOf(path)) && hasLanguage(path),
  );
  const layouts = [
    ...findLayouts(poFiles, hasLanguage),
    ...findLayouts(languagePots, () => true).filter((layout) => layout.files.length > 1),
  ];
  const catalogs = new Set(layouts.flatMap((layout) => layout.files));
  const templates = files.filter((path) => !catalogs.has(path));
  if (layouts.length === 0)
    return layoutsOfTemplates(
      survey,
      templates.filter((path) => path.endsWith('.pot')),
    );
  // The layout with the most languages has the first claim to a template, and later to a name.
  layouts.sort((a, b) => b.files.length - a.files.length);
  assignTemplates(layouts, templates);
  const [unused, ...more] = templates.filter((path) => layouts.every(({ pot }) => pot !== path));
  if (unused !== undefined) {
    const others = more.length > 0 ? ` and ${more.length} more are` : ' is';
    reporter.passedOver(
      `${quoted(unused)}${others} passed over, as neither a language's catalog nor a domain's template`,
    );
  }
  return layouts;
}

/** Those on disk, and those that the project's ecosystem would start. */
export function layoutsOf(survey: Survey, reporter: InitReporter): FoundLayout[] {
  const layouts = layoutsOnDisk(survey, reporter);
  for (const ecosystem of ECOSYSTEMS) layouts.push(...(ecosystem.start?.(survey, layouts) ?? []));
  return layouts;
}
