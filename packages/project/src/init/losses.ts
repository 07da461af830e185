// The translations that a new configuration would not bring to the program's readers.

import { posix } from 'node:path';
import { isError, quoted } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import type { MessageChange } from '../extract/changes.js';
import { extractProject } from '../extract/extract.js';
import { withLanguage } from '../linguas.js';
import type { Project, RunOptions } from '../project.js';
import { unlessFaulty } from '../unless-faulty.js';
import { type InitReporter, someOf } from './init-reporter.js';

const MOST_NAMED = 10;

/** Meson and Autotools build only the languages in `LINGUAS`. */
export function warnOfUnlistedLanguages(project: Project, reporter: InitReporter): void {
  for (const { name, catalogs } of project.domains) {
    const path = project.path(posix.join(catalogs.directory, 'LINGUAS'));
    const text = unlessFaulty(() => new TextDecoder().decode(readBytes(path)));
    if (text === undefined) continue;
    const locales = project.catalogs({ domains: [name] }).map(({ locale }) => locale);
    const unlisted = locales.filter((locale) => withLanguage(text, locale) !== text);
    if (unlisted.length === 0) continue;
    reporter.guessed(
      `${path} lacks ${someOf(unlisted)}; lexipo takes every catalog, but your build will not`,
    );
  }
}

function listOf(domain: string, changes: readonly MessageChange[]): string {
  const texts = someOf(
    changes.map(({ msgid }) => quoted(msgid)),
    MOST_NAMED,
  );
  const more = changes.length > MOST_NAMED ? ' (`lexipo extract --dry-run` names all)' : '';
  return `in ${quoted(domain)}: ${texts}${more}`;
}

/** Tries an extraction without writing, and names the translations that it would retire. */
export function warnOfLosses(
  project: Project,
  reporter: InitReporter,
  { onProgress }: RunOptions,
): void {
  for (const { name } of project.domains) {
    const selection = { domains: [name] };
    if (project.catalogs(selection).length === 0) continue;
    const onDiagnostic: RunOptions['onDiagnostic'] = (found) => {
      if (isError(found)) reporter.fault(found);
    };
    const result = unlessFaulty(() =>
      extractProject(project, { ...selection, dryRun: true, onProgress, onDiagnostic }),
    );
    const losses = (result?.messages ?? [])
      .filter(({ lostIn }) => lostIn.length > 0)
      .sort((a, b) => b.lostIn.length - a.lostIn.length);
    const retired = losses.filter(({ change }) => change === 'retired');
    const doubted = losses.filter(({ change }) => change !== 'retired');
    if (retired.length > 0) {
      reporter.notFound(
        `\`lexipo extract\` will retire the translations of what the sources lack, ${listOf(name, retired)}. List a text in "keep" if it is looked up through a variable, or its marker in "keywords"`,
      );
    }
    if (doubted.length > 0) {
      reporter.notFound(
        `\`lexipo extract\` will mark translations as fuzzy that do not fit the placeholders or the plural in the sources, ${listOf(name, doubted)}`,
      );
    }
  }
}
