export {
  hasUnfilledPluralForms,
  outputPluralForms,
  unfilledPluralWarnings,
} from './plural-header.js';
