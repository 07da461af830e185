// Old sources often hold an author's name in a legacy charset, in a comment or in POD.
import { type Diagnostic, decodeText, detectUnicodeCharset, isError } from '@lexipo/utils';
import type { Language } from '../languages/language.js';
import type { ScanResult } from '../scanners/scanner.js';

const UNKNOWN = '\ufffd';
const MAX_STRAY_SHARE = 0.1;

function isText(source: string): boolean {
  const strays = source.length - source.replaceAll(UNKNOWN, '').length;
  return !source.includes('\0') && strays <= source.length * MAX_STRAY_SHARE;
}

type Scan = (source: string) => ScanResult;

/** The result of reading the source as UTF-8, if its few stray bytes are in no message. */
function scanAsUtf8(bytes: Uint8Array, scan: Scan): ScanResult | undefined {
  const source = new TextDecoder().decode(bytes);
  if (!isText(source)) return undefined;
  const result = scan(source);
  const touchesMessage =
    result.diagnostics.some(isError) || JSON.stringify(result.messages).includes(UNKNOWN);
  return touchesMessage ? undefined : result;
}

function withWarning(result: ScanResult, warning: Omit<Diagnostic, 'severity'>): ScanResult {
  return { ...result, diagnostics: [{ ...warning, severity: 'warning' }, ...result.diagnostics] };
}

/**
 * Scans a source that is not valid UTF-8. Its `fault` is only a warning if the invalid bytes are in
 * no message, or if the language itself says how to read such a file.
 */
export function scanAroundStrayBytes(
  bytes: Uint8Array,
  fault: Diagnostic,
  language: Language,
  scan: Scan,
): ScanResult {
  const advice = 'save the file as UTF-8, or pass --from-code';
  const marked = detectUnicodeCharset(bytes);
  const result = (marked ?? 'UTF-8') === 'UTF-8' ? scanAsUtf8(bytes, scan) : undefined;
  if (result) {
    const message = `${fault.message}, but is in no message: ${advice}`;
    return withWarning(result, { ...fault, message });
  }
  const mayGuess = marked === undefined && !bytes.includes(0);
  const charset = mayGuess && language.fallbackCharset?.(Buffer.from(bytes).toString('latin1'));
  if (!charset) {
    return { messages: [], diagnostics: [{ ...fault, message: `${fault.message}: ${advice}` }] };
  }
  const message = `not UTF-8, so read as ${charset}, as ${language.title ?? language.name} does; if that is wrong, ${advice}`;
  const source = decodeText(bytes, { charset, filename: fault.file });
  return withWarning(scan(source), { ...fault, code: 'source-legacy-charset', message });
}
