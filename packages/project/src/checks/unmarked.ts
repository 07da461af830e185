// Text in markup that no marker covers. The scanners find it, when they are asked to.
import type { ScanOptions } from '@lexipo/extract';
import { type Diagnostic, fail } from '@lexipo/utils';
import { type CacheOption, withCache } from '../cache/cache.js';
import type { ProjectDomain } from '../domain.js';
import { Log } from '../log.js';
import type { Project, RunOptions } from '../project.js';
import { ProjectScanner } from '../sources/scan.js';

/** The options of {@link checkProject} and {@link countUnmarked}. */
export interface CheckProjectOptions extends RunOptions, CacheOption {
  /** Looks for unmarked text in every domain, and not only in those with the setting `unmarked`. */
  unmarked?: boolean | undefined;
}

/** How many texts in one domain's markup no marker covers. */
export interface UnmarkedCount {
  domain: string;
  count: number;
}

const hasSources = ({ settings }: ProjectDomain): boolean => Boolean(settings.sources?.length);

/** The scan option of each selected domain in which unmarked text is looked for. */
export function unmarkedSearches(
  project: Project,
  options: CheckProjectOptions,
): Map<ProjectDomain, ScanOptions['unmarked']> {
  const searches = new Map<ProjectDomain, ScanOptions['unmarked']>();
  for (const domain of project.select(options).filter(hasSources)) {
    const { unmarked } = domain.settings;
    if (typeof unmarked === 'object') searches.set(domain, unmarked);
    else if (unmarked || options.unmarked) searches.set(domain, {});
  }
  if (options.unmarked && searches.size === 0) {
    fail(
      'usage',
      'there is no markup to search for unmarked text, because no domain has "sources"',
    );
  }
  return searches;
}

/**
 * Counts the unmarked texts that `checkProject` reports. A source that cannot be searched gets a
 * warning.
 *
 * @throws A `LexipoError` for an unknown domain, or a fault in a domain's `sources`.
 * @example
 * for (const { domain, count } of countUnmarked(loadProject(), { unmarked: true })) console.log(domain, count);
 */
export function countUnmarked(
  project: Project,
  options: CheckProjectOptions = {},
): UnmarkedCount[] {
  let count = 0;
  const onDiagnostic = (diagnostic: Diagnostic): void => {
    if (diagnostic.code === 'check-unmarked-text') count++;
    else if (diagnostic.severity !== 'info') {
      options.onDiagnostic?.({ ...diagnostic, severity: 'warning' });
    }
  };
  return withCache(project, options, (cache) => {
    const scanner = new ProjectScanner(project, new Log({ ...options, onDiagnostic }), cache);
    return [...unmarkedSearches(project, options)].map(([domain, unmarked]) => {
      count = 0;
      scanner.scan(domain, { unmarked });
      return { domain: domain.name, count };
    });
  });
}
