export { hasUnfilledPluralForms, outputPluralForms } from './plural-header.js';
