import type { Feature } from '../kernel/steps.js';
import { identify } from '../locales/identify.js';
import { negotiate } from '../locales/negotiate.js';

/**
 * The full matching of locales: CLDR's parent regions, so that `es_419` serves `es-AR`; variants and
 * POSIX names such as `ca@valencia`; and a header's `*` and refusals.
 */
export const localeMatching: Feature = {
  name: 'localeMatching',
  steps: { identify, match: negotiate },
};
