import { existsSync } from 'node:fs';
import type { UnpluginContextMeta, UnpluginOptions } from 'unplugin';
import { catalogModule, PO_FILE } from './catalog-module.js';
import { addLoaderRules } from './loader-rules.js';
import { MissingFiles } from './missing-files.js';
import type { Options } from './options.js';

/** An id with a NUL is another plugin's, and so is one like `App.vue?type=i18n&lang.po`. */
function isFile(id: string): boolean {
  return !/[\0?]/.test(id) || existsSync(id);
}

function loadingPlugin(options: Options): UnpluginOptions {
  let awaited: MissingFiles | undefined;
  const closeWatcher = (): void => awaited?.close();
  return {
    name: 'lexipo',
    // Before Vite's own plugin for assets, whose `assetsInclude` may match every file.
    enforce: 'pre',
    load: {
      filter: { id: PO_FILE },
      handler(id) {
        if (!isFile(id)) return undefined;
        const { code, map, files, missing, warnings, failure } = catalogModule(id, options);
        for (const file of [...files, ...missing]) this.addWatchFile(file);
        if (awaited && missing.size > 0) this.addWatchFile(awaited.standInFor(missing));
        for (const warning of warnings) this.warn(warning);
        // Not thrown: esbuild would forget the files to watch, and miss the fix.
        if (failure !== undefined) this.error(failure);
        return { code, map, moduleType: 'js' };
      },
    },
    vite: {
      configResolved({ command, build }) {
        if (command === 'build' && build.watch) awaited ??= new MissingFiles();
      },
      closeWatcher,
    },
    rolldown: {
      buildStart() {
        if (this.meta.watchMode) awaited ??= new MissingFiles();
      },
      closeWatcher,
    },
  };
}

/** The plugin, in the form from which unplugin makes one for each bundler. */
export function createPlugin(
  options: Options | undefined = {},
  { framework }: UnpluginContextMeta,
): UnpluginOptions {
  if (framework === 'webpack' || framework === 'rspack') {
    // unplugin's own rule for a load hook would also take the files that are asked for as assets.
    return {
      name: 'lexipo',
      webpack: (compiler) => addLoaderRules(compiler, options),
      rspack: (compiler) => addLoaderRules(compiler, options),
    };
  }
  return loadingPlugin(options);
}
