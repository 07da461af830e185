export type { Keyword } from './scanners/keywords.js';
export { parseKeyword } from './scanners/keywords.js';
export { isPerlScript, scanPerl } from './scanners/perl/index.js';
export type { FoundMessage, Scanner, ScanOptions, ScanResult } from './scanners/scanner.js';
export type { TemplatePattern, TemplateScanOptions } from './scanners/template/index.js';
export { scanTemplate } from './scanners/template/index.js';
