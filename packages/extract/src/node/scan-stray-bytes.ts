// Old sources often hold an author's name in a legacy charset, in a comment or in POD.
import { type Diagnostic, detectUnicodeCharset, isError } from '@lexipo/utils';
import type { ScanResult } from '../scanners/scanner.js';

const UNKNOWN = '\ufffd';
const MAX_STRAY_SHARE = 0.1;

function isText(source: string): boolean {
  const strays = source.length - source.replaceAll(UNKNOWN, '').length;
  return !source.includes('\0') && strays <= source.length * MAX_STRAY_SHARE;
}

/** Scans a source that is not quite UTF-8. Its `fault` is only a warning if no message is hit. */
export function scanAroundStrayBytes(
  bytes: Uint8Array,
  fault: Diagnostic,
  scan: (source: string) => ScanResult,
): ScanResult {
  const source = new TextDecoder().decode(bytes);
  const isUtf8 = (detectUnicodeCharset(bytes) ?? 'UTF-8') === 'UTF-8';
  const result = isUtf8 && isText(source) ? scan(source) : undefined;
  const advice = 'save the file as UTF-8, or pass --from-code';
  if (
    !result ||
    result.diagnostics.some(isError) ||
    JSON.stringify(result.messages).includes(UNKNOWN)
  ) {
    return { messages: [], diagnostics: [{ ...fault, message: `${fault.message}: ${advice}` }] };
  }
  const message = `${fault.message}, but is in no message: ${advice}`;
  const warning: Diagnostic = { ...fault, severity: 'warning', message };
  return { ...result, diagnostics: [warning, ...result.diagnostics] };
}
