export type { Diagnostic, DiagnosticHandler, Location, Note, Severity } from './diagnostic.js';
export { fail, formatLocation, isError, LexipoError } from './diagnostic.js';
export { LineIndex } from './line-index.js';
export type { RenderOptions } from './render-diagnostic.js';
export { printable, quoted, renderDiagnostic } from './render-diagnostic.js';
