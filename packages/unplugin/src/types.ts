// The bundlers' own types are not named here, since a project has installed only one of them.
import type { Options } from './options.js';

/** A plugin for Vite, Rollup or Rolldown. */
export interface RollupPlugin {
  name: string;
}

/** A plugin for esbuild. */
export interface EsbuildPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}

/** A plugin for webpack or Rspack. */
export interface WebpackPlugin {
  apply(compiler: object): void;
}

/** The function that makes the plugin, for each bundler. */
export interface Plugins {
  vite: (options?: Options) => RollupPlugin;
  rollup: (options?: Options) => RollupPlugin;
  rolldown: (options?: Options) => RollupPlugin;
  webpack: (options?: Options) => WebpackPlugin;
  rspack: (options?: Options) => WebpackPlugin;
  esbuild: (options?: Options) => EsbuildPlugin;
}
