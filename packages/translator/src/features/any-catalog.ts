import { type CompactSource, CompactTable } from '@lexipo/lexicon';
import type { DiagnosticHandler } from '@lexipo/utils';
import type { Feature } from '../kernel/steps.js';
import { textOf, warn } from '../warn.js';

function whyNoCatalog(value: unknown): string | undefined {
  if (typeof value === 'string') {
    return 'it is a string, such as the URL or text of a .po file: import it with @lexipo/unplugin';
  }
  const { elements, entries, then } = Object(value);
  if (then) return 'it is a promise: pass a function that returns it';
  if (Array.isArray(elements ?? entries)) return undefined;
  return 'it has no elements; of a module, pass the default export';
}

export function toCompactTable(
  source: unknown,
  name: string,
  report: DiagnosticHandler,
  useFuzzy?: boolean,
): CompactTable | undefined {
  if (source instanceof CompactTable) return source;
  let cause = whyNoCatalog(source);
  const onDiagnostic: DiagnosticHandler = (found) => report({ file: name, ...found });
  try {
    if (!cause) return new CompactTable(source as CompactSource, { useFuzzy, onDiagnostic });
  } catch (error) {
    cause = textOf(error);
  }
  warn(report, 'translator-bad-catalog', `${name} is no catalog: ${cause}`);
  return undefined;
}

/**
 * Catalogs that the bundler's plugin has not prepared: the output of `po --as-json`, a parsed
 * `Catalog` or a `CompactTable`. It brings the parser of `Plural-Forms`.
 */
export const anyCatalog: Feature = { name: 'anyCatalog', steps: { toTable: toCompactTable } };
