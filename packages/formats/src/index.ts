export type { OutputFormat, OutputOptions } from './format.js';
export type { OutputFormatName } from './table.js';
export { encodeOutput, isOutputFormatName, OUTPUT_FORMATS, outputFormatOfPath } from './table.js';
