import { isError, renderDiagnostic } from '@lexipo/utils';
import type { UnpluginOptions } from 'unplugin';
import { loadCatalog } from './load-catalog.js';
import { moduleSourceOf } from './module-source.js';
import type { Options } from './options.js';

/** An id with a query, such as `nl.po?raw`, is for the bundler; one with a NUL, for a plugin. */
const PO_FILE = /^[^\0]*\.po(?:pp)?$/i;

export function createPlugin(options: Options = {}): UnpluginOptions {
  return {
    name: 'lexipo',
    load: {
      filter: { id: PO_FILE },
      handler(id) {
        // webpack applies the filter to the path without its query.
        if (!PO_FILE.test(id)) return undefined;
        const { catalog, dependencies, diagnostics } = loadCatalog(id, options);
        for (const file of dependencies) this.addWatchFile(file);
        const errors: string[] = [];
        for (const diagnostic of diagnostics) {
          if (options.failOnWarning || isError(diagnostic)) {
            errors.push(renderDiagnostic({ ...diagnostic, severity: 'error' }));
          } else this.warn(renderDiagnostic(diagnostic));
        }
        // Not thrown: esbuild would forget the files to watch, and miss the fix.
        if (errors.length > 0) this.error(errors.join('\n'));
        return { code: moduleSourceOf(catalog, options), map: { mappings: '' } };
      },
    },
  };
}
