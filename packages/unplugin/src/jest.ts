import { createHash } from 'node:crypto';
import { type CatalogModule, catalogModule, codeOrThrow } from './catalog-module.js';
import type { Options } from './options.js';

/** What the transform uses of the settings that Jest passes with each file. */
export interface TransformContext {
  /** Whether Jest loads the file as an ES module. */
  supportsStaticESM?: boolean;
  /** The options beside the transform's name in Jest's configuration. */
  transformerConfig?: Options;
}

/** The methods that Jest calls. */
export interface Transform {
  /** A key that changes with the outcome, and so also with an included file. It does not throw. */
  getCacheKey(text: string, path: string, context: TransformContext): string;
  /**
   * The code of a PO file's module. Warnings go to the console.
   * @throws An `Error` whose message names each fault with its file and line.
   */
  process(text: string, path: string, context: TransformContext): { code: string };
}

function moduleFor(path: string, context: TransformContext): CatalogModule {
  const format = context.supportsStaticESM ? 'module' : 'commonjs';
  return catalogModule(path, context.transformerConfig, format);
}

/**
 * Lets tests under Jest import `.po` and `.popp` files, from CommonJS and from ES modules.
 *
 * @example
 * // jest.config.mjs
 * export default { transform: { '\\.po(pp)?$': ['@lexipo/unplugin/jest', { useFuzzy: true }] } };
 */
const transform: Transform = {
  getCacheKey(_text, path, context) {
    const { code, warnings, failure } = moduleFor(path, context);
    const outcome = JSON.stringify([path, code, warnings, failure]);
    return createHash('sha256').update(outcome).digest('hex').slice(0, 32);
  },
  process(_text, path, context) {
    return { code: codeOrThrow(moduleFor(path, context), console.warn) };
  },
};

export default transform;
