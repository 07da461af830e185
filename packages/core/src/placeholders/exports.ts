export { removeContextTags } from './context-tags.js';
export type { Placeholder, PlaceholderModifier } from './named.js';
export { parsePlaceholders } from './named.js';
export type { PositionalPlaceholder } from './positional.js';
export { parsePositionalPlaceholders } from './positional.js';
export type { MessagePiece } from './split.js';
export { splitMessage } from './split.js';
export type { RichPart, RichText, Tag } from './tags.js';
export { parseTags } from './tags.js';
