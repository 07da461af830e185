import type { StringFault } from './syntax.js';

/** The escapes of one letter that C has, and its descendants. */
export const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Replaces each match of a global pattern. If `decode` gives nothing for one, that is the fault. */
export function decodeEscapes(
  body: string,
  pattern: RegExp,
  decode: (written: string) => string | undefined,
): string | StringFault {
  if (!body.includes('\\')) return body;
  let fault: StringFault | undefined;
  const text = body.replace(pattern, (written) => {
    const decoded = decode(written);
    if (decoded === undefined) fault ??= { kind: 'escape', text: written };
    return decoded ?? '';
  });
  return fault ?? text;
}

/** The character with this hexadecimal number, if there is one. */
export function characterOf(digits: string): string | undefined {
  const code = Number(`0x${digits}`);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code <= 0x10ffff && !isSurrogate ? String.fromCodePoint(code) : undefined;
}

/** The number in `\x41` or `\101`, given without the backslash. */
export function numberOfEscape(digits: string): number {
  return digits.startsWith('x') ? Number(`0${digits}`) : Number(`0o${digits}`);
}

/** The text of a run of escaped bytes, such as `\xc3\251`, if they are UTF-8. */
export function textOfBytes(run: string): string | undefined {
  const bytes = run.split('\\').slice(1).map(numberOfEscape);
  if (!bytes.every((byte) => byte <= 0xff)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(
      Uint8Array.from(bytes),
    );
  } catch {
    return undefined;
  }
}
