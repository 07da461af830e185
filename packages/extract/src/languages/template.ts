import { scanTemplate, templateHasMarkers } from '../scanners/template/index.js';
import type { Language } from './language.js';

/** Template Toolkit, with the function that the option `pattern` names. */
export const templateLanguage: Language = {
  name: 'template',
  title: 'Template Toolkit',
  extensions: ['.tt', '.tt2'],
  scan: scanTemplate,
  hasMarkers: templateHasMarkers,
  marksNewFuzzy: true,
  needsUnfoldedPlurals: true,
};
