import { setExtraDecoders } from '../charset/create-codec.js';

/** Adds the charsets that only iconv-lite knows. It is loaded when a file first needs one. */
export function enableLegacyCharsets(): void {
  setExtraDecoders((charset) => {
    const { createRequire } = process.getBuiltinModule('node:module');
    const iconv: typeof import('iconv-lite') = createRequire(import.meta.url)('iconv-lite');
    // iconv-lite also answers to the names of Buffer's encodings, which are not charsets.
    if (/^(?:BASE64|HEX|BINARY|CESU)/.test(charset)) return undefined;
    if (!iconv.encodingExists(charset)) return undefined;
    return (bytes) => iconv.decode(Buffer.from(bytes), charset);
  });
}
