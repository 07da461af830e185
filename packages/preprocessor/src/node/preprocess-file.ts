import { parsePo } from '@lexipo/core';
import { readBytes } from '@lexipo/utils/node';
import { type Preprocessed, type PreprocessOptions, preprocess } from '../preprocess.js';
import { type FileLoaderOptions, fileLoader } from './file-loader.js';

/** The options of {@link preprocessFile}. */
export interface PreprocessFileOptions extends PreprocessOptions, FileLoaderOptions {}

/**
 * Reads a PO file and preprocesses it. The diagnostics start with those of the file itself.
 *
 * @throws A `LexipoError` if the file cannot be read or parsed, and what `preprocess` throws.
 * @example
 * const { catalog, unresolved } = preprocessFile('nl.popp');
 */
export function preprocessFile(path: string, options: PreprocessFileOptions = {}): Preprocessed {
  const catalog = parsePo(readBytes(path), { filename: path, tolerant: options.tolerant });
  const result = preprocess(catalog, { ...options, load: options.load ?? fileLoader(options) });
  return { ...result, diagnostics: [...catalog.diagnostics, ...result.diagnostics] };
}
