import { type Diagnostic, LexipoError } from '@lexipo/utils';
import { SOURCE, type Source } from './origin.js';

/** The warning of a catalog that was read in a legacy charset although its bytes are UTF-8. */
export function contradictionIn(catalog: {
  [SOURCE]: Source | undefined;
  diagnostics: readonly Diagnostic[];
}): Diagnostic | undefined {
  // A BOM that contradicts the header gets the same warning, but leaves no doubt.
  if (catalog[SOURCE]?.charset.startsWith('UTF-')) return undefined;
  return catalog.diagnostics.find(({ code }) => code === 'charset-contradicted');
}

export function refuseConversion(warning: Diagnostic): never {
  const repair = 'po --input-charset UTF-8 --charset UTF-8';
  const message = `${warning.message}, so converting them would damage the text: repair the file with "${repair}"`;
  throw new LexipoError([{ ...warning, severity: 'error', message }]);
}
