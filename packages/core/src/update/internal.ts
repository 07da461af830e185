export { sameStrings } from '../model/comments.js';
export { joinLineNumbers, parseReference } from '../model/references.js';
export { withOwnContexts } from './contexts.js';
export type { Message } from './message.js';
export { compareText } from './placement.js';
export type { Changes, UpdateContext, UpdatePolicy } from './reconcile.js';
export { reconcile } from './reconcile.js';
export { refreshFlags } from './refresh.js';
export { followTemplate, templatePolicy } from './update.js';
