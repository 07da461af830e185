export type { ExportedFile, ExportOptions } from './export.js';
export { exportProject } from './export.js';
export type { ImportedCatalog, ImportedMessage, ImportOptions } from './import.js';
export { importProject } from './import.js';
