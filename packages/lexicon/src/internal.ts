// Plumbing between lexipo's own packages. It promises nothing, and may change in any release.
export { MessageTable, type Row } from './message-table.js';
