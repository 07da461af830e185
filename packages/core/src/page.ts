// What the translator takes of core into a page. Nobody imports this entry: naming these modules
// here makes the build keep them in a file of their own. esbuild cannot shake the model's classes out
// of a file that it needs, and they would add half to the weight of `translator/mini`.
export { removeContextTags } from './placeholders/context-tags.js';
export { parsePlaceholders } from './placeholders/named.js';
export { parsePositionalPlaceholders } from './placeholders/positional.js';
export { parseTags } from './placeholders/tags.js';
export { parsePrintfModifier } from './placeholders/translator-printf.js';
export { pluralRuleOf } from './plural/rule.js';
