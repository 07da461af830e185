import type { CheckOptions } from '@lexipo/core';
import type { ProjectDomain } from '../domain.js';

/** A domain's settings, as `checkCatalog`, `skipBrokenEntries` and `pseudoCatalog` take them. */
export function checkOptionsOf({ settings }: ProjectDomain): CheckOptions {
  return { severities: settings.checks, placeholders: settings.placeholders };
}
