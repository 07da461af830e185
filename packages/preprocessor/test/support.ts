import { parsePo, stringifyPo } from '@lexipo/core';
import { LexipoError } from '@lexipo/utils';
import { type PreprocessOptions, preprocess } from '../src/index.js';

export const entry = (msgid: string, msgstr: string, msgctxt?: string) =>
  `${msgctxt === undefined ? '' : `msgctxt "${msgctxt}"\n`}msgid "${msgid}"\nmsgstr "${msgstr}"\n`;

export const plural = (msgid: string, ...forms: string[]) =>
  `msgid "${msgid}"\nmsgid_plural "${msgid}s"\n` +
  forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join('');

export const header = (charset = 'UTF-8') =>
  entry('', `Content-Type: text/plain; charset=${charset}\\n`);

export const po = (...paragraphs: string[]) => paragraphs.join('\n');

type Files = Record<string, string | Uint8Array>;

/** Preprocesses `main.po` among files that are in memory. */
export function run(files: Files, options: PreprocessOptions = {}) {
  const catalog = parsePo(files['main.po']!, { filename: 'main.po', tolerant: options.tolerant });
  const result = preprocess(catalog, {
    load: (path) => (path in files ? { filename: path, content: files[path]! } : undefined),
    ...options,
  });
  return {
    ...result,
    text: stringifyPo(catalog),
    messages: Object.fromEntries(catalog.toMap()),
    codes: result.diagnostics.map((diagnostic) => diagnostic.code),
  };
}

export function errorOf(action: () => unknown): LexipoError {
  try {
    action();
  } catch (error) {
    if (error instanceof LexipoError) return error;
    throw error;
  }
  throw new Error('expected a LexipoError');
}
