// A file that is read in the wrong charset turns `café` into `cafÃ©`. Written back in that same
// charset, it is as it was. Written in any other, the damage is real and no check finds it again.
import { type Codec, type Diagnostic, decodeStrictUtf8 } from '@lexipo/utils';
import type { Catalog } from './model/catalog.js';
import { contradictionIn, refuseConversion } from './model/contradiction.js';

/** @internal Whether bytes that are said to be in a legacy charset are UTF-8 beyond ASCII. */
export function looksLikeUtf8(bytes: Uint8Array): boolean {
  const text = decodeStrictUtf8(bytes);
  return text !== undefined && text.length < bytes.length;
}

/**
 * Throws a `LexipoError` with the code `charset-contradicted` if the catalog was read in a legacy
 * charset although its bytes are UTF-8. Call it before its text goes into another file.
 *
 * @example
 * const template = parsePo(bytes);
 * refuseContradictedCharset(template);
 * for (const { msgid } of template.entries) catalog.add({ msgid });
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function refuseContradictedCharset(catalog: Catalog): void {
  const warning = contradictionIn(catalog);
  if (warning) refuseConversion(warning);
}

/**
 * @internal Checks catalogs whose text goes into one file in `charset`. UTF-8 bytes under a wrong
 * header may be copied as they are, but not beside text that really is in that charset: no flag
 * could repair the mixture.
 */
export function refuseMixedCharsets(catalogs: readonly Catalog[], charset: string): void {
  const doubtful = catalogs.filter(contradictionIn);
  if (doubtful.length === 0) return;
  const isMixed = catalogs.some(
    (catalog) =>
      !contradictionIn(catalog) &&
      /[^\0-\x7f]/.test(JSON.stringify(catalog.entries.concat(catalog.headerEntry ?? []))),
  );
  for (const catalog of doubtful) {
    if (isMixed || catalog.charset !== charset) refuseContradictedCharset(catalog);
  }
}

/** @internal A codec that refuses to add text in the declared charset to the file's UTF-8. */
export function withoutMixing(codec: Codec, warning: Diagnostic): Codec {
  return {
    charset: codec.charset,
    decode: (bytes) => codec.decode(bytes),
    encode(text) {
      const bytes = codec.encode(text);
      return decodeStrictUtf8(bytes) === undefined ? refuseConversion(warning) : bytes;
    },
  };
}
