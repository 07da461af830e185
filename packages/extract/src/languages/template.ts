import { TEMPLATE_TOOLKIT_EXTENSIONS } from '@lexipo/utils/internal';
import { scanTemplate, templateHasMarkers } from '../scanners/template/index.js';
import type { Language } from './language.js';

/** Template Toolkit, with the function that the option `pattern` names. */
export const templateLanguage: Language = {
  name: 'template',
  title: 'Template Toolkit',
  extensions: TEMPLATE_TOOLKIT_EXTENSIONS,
  scan: scanTemplate,
  hasMarkers: templateHasMarkers,
  marksNewFuzzy: true,
  needsUnfoldedPlurals: true,
};
