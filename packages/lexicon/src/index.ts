export type { CompactSource, JsonTranslations } from './compact-source.js';
export type { CompactOptions } from './compact-table.js';
export { CompactTable } from './compact-table.js';
export type { TableStats } from './editable/editable-table.js';
export { EditableTable } from './editable/editable-table.js';
export type { EditableTableInit } from './editable/new-catalog.js';
export type { Lines, TableEntryInit } from './editable/table-entry.js';
export { TableEntry } from './editable/table-entry.js';
export type { Translation } from './message-table.js';
