export { pluralFormsFor } from './language-rules.js';
export type { PluralRule } from './rule.js';
export { parsePluralForms, pluralRuleOf } from './rule.js';
