// Plumbing between lexipo's own packages. It promises nothing, and may change in any release.

export { fileSetOf } from './editable/arguments.js';
export { MessageTable, type Row } from './message-table.js';
