import { existsSync } from 'node:fs';
import {
  createEsbuildPlugin,
  createRolldownPlugin,
  type UnpluginContextMeta,
  type UnpluginOptions,
} from 'unplugin';
import { catalogModule, PO_FILE } from './catalog-module.js';
import { addLoaderRules } from './loader-rules.js';
import { MissingFiles } from './missing-files.js';
import type { Options } from './options.js';
import { PSEUDO_IMPORT } from './pseudo.js';

/** An id with a NUL is another plugin's, and so is one like `App.vue?type=i18n&lang.po`. */
function isFile(id: string): boolean {
  return !/[\0?]/.test(id) || existsSync(id);
}

interface Resolver {
  resolve(source: string, importer?: string): Promise<{ id: string } | null>;
}

/** Rollup finds no file for a name with a query. */
async function resolvePseudo(
  this: Resolver,
  source: string,
  importer?: string,
): Promise<string | undefined> {
  const [, path, query] = PSEUDO_IMPORT.exec(source) ?? [];
  const resolved = path === undefined ? null : await this.resolve(path, importer);
  return resolved ? resolved.id + query : undefined;
}

/**
 * Vite's development server bundles installed packages beforehand, with a list of plugins of its
 * own: by Rolldown from Vite 8 on, and by esbuild before.
 */
function dependencyOptimizer(options: Options, hasRolldown: boolean): object {
  const make = (): UnpluginOptions => loadingPlugin(options);
  return hasRolldown
    ? { rolldownOptions: { plugins: [createRolldownPlugin(make)()] } }
    : { esbuildOptions: { plugins: [createEsbuildPlugin(make)()] } };
}

function loadingPlugin(options: Options): UnpluginOptions {
  let awaited: MissingFiles | undefined;
  const closeWatcher = (): void => awaited?.close();
  return {
    name: 'lexipo',
    // Before Vite's own plugin for assets, whose `assetsInclude` may match every file.
    enforce: 'pre',
    load: {
      filter: { id: [PO_FILE, PSEUDO_IMPORT] },
      handler(id) {
        const [, path = id, query] = PSEUDO_IMPORT.exec(id) ?? [];
        if (!isFile(path)) return undefined;
        const { code, map, files, missing, warnings, failure } = catalogModule(
          path,
          options,
          'module',
          query,
        );
        for (const file of [...files, ...missing]) this.addWatchFile(file);
        if (awaited && missing.size > 0) this.addWatchFile(awaited.standInFor(missing));
        for (const warning of warnings) this.warn(warning);
        // Not thrown: esbuild would forget the files to watch, and miss the fix.
        if (failure !== undefined) this.error(failure);
        return { code, map, moduleType: 'js' };
      },
    },
    rollup: { resolveId: resolvePseudo },
    vite: {
      config() {
        // Before Vite 7, this hook has no context.
        const hasRolldown = 'rolldownVersion' in (this?.meta ?? {});
        return { optimizeDeps: dependencyOptimizer(options, hasRolldown) };
      },
      // A page that got its catalog from the server has not imported it, so Vite tells it nothing.
      hotUpdate({ file, modules, server }) {
        const { client } = server.environments;
        if (this.environment === client || modules.length === 0 || !PO_FILE.test(file)) return;
        const inPage = [...(client.moduleGraph.getModulesByFile(file) ?? [])];
        // Vite knows this of a module only once a page has asked for it.
        const isImported = inPage.some((module) => module.isSelfAccepting !== undefined);
        if (!isImported) client.hot.send({ type: 'full-reload' });
      },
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
