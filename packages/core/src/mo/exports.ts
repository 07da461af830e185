export { refuseContradictedCharset } from '../contradicted-charset.js';
export type { GnuVersion } from '../gnu-version.js';
export { GNU_VERSIONS, parseGnuVersion } from '../gnu-version.js';
export type { CompileOptions } from './compile.js';
export { compileMo } from './compile.js';
export type { ParseMoOptions } from './parse.js';
export { parseMo } from './parse.js';
