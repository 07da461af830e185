// The findings for files that `lexipo extract` would change.
import type { Diagnostic } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import type { OutdatedFile } from '../extract/outdated.js';
import type { Project } from '../project.js';

/** A file that is out of date only in the line numbers of its references. */
export interface MovedLines {
  domain: ProjectDomain;
  path: string;
}

export function outOfDate({ path, isMissing, added, vanished }: OutdatedFile): Diagnostic {
  const counts = `messages to add: ${added}, to retire: ${vanished}`;
  const cause = added + vanished > 0 ? counts : 'references, comments or flags have changed';
  const state = isMissing ? 'missing' : `out of date (${cause})`;
  const message = `${state}; run \`lexipo extract\``;
  return { code: 'project-out-of-date', severity: 'error', message, file: path };
}

/** Moved lines take the severity of `project-out-of-date`, unless they are given their own. */
function severityOf({ domain }: MovedLines): 'off' | 'warning' | 'error' {
  const { checks = {} } = domain.settings;
  return checks['project-lines-moved'] ?? checks['project-out-of-date'] ?? 'error';
}

/** The setting, `locations` or `potLocations`, that gives this file's references line numbers. */
function keyWithLines(project: Project, { domain, path }: MovedLines): string | undefined {
  const { locations = 'full', potLocations } = domain.settings;
  const isTemplate = domain.pot !== undefined && project.path(domain.pot) === path;
  if (isTemplate && potLocations) return potLocations === 'full' ? 'potLocations' : undefined;
  return locations === 'full' ? 'locations' : undefined;
}

/** One finding for the whole project, because one added line moves references in every language. */
export function linesMoved(project: Project, files: readonly MovedLines[]): Diagnostic[] {
  const reported = files.filter((file) => severityOf(file) !== 'off');
  const [first] = reported;
  if (!first) return [];
  const others = reported.length - 1;
  const subject =
    others === 0
      ? `${first.path} is`
      : `${first.path} and ${others} more ${others === 1 ? 'file' : 'files'} are`;
  const keys = new Set(reported.flatMap((file) => keyWithLines(project, file) ?? []));
  const settings = [...keys].sort().map((key) => `"${key}": "file"`);
  const advice = keys.size === 0 ? '' : `, and set ${settings.join(' and ')} to keep them out`;
  return [
    {
      code: 'project-lines-moved',
      severity: reported.some((file) => severityOf(file) === 'error') ? 'error' : 'warning',
      message: `${subject} out of date only in line numbers; run \`lexipo extract\`${advice}`,
      file: project.configPath,
    },
  ];
}
