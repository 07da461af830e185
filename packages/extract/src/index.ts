export type { Keyword } from './scanners/keywords.js';
export { parseKeyword } from './scanners/keywords.js';
export type { FoundMessage, Scanner, ScanOptions, ScanResult } from './scanners/scanner.js';
