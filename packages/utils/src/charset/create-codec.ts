import { fail, type Location } from '../diagnostic.js';
import type { Codec } from './codec.js';
import { type CharacterDecoder, LegacyCodec } from './legacy.js';
import { canonicalCharset } from './names.js';
import { utf8Codec, utf16Codec } from './unicode.js';

type DecoderSource = (charset: string) => CharacterDecoder | undefined;

const TEXT_DECODER_LABELS: Record<string, string> = {
  CP874: 'windows-874',
  CP932: 'shift_jis',
  CP936: 'gbk',
  CP949: 'euc-kr',
  CP950: 'big5',
};
// Node's TextDecoder knows these names, but not the characters that they add to their base.
const INCOMPLETE_IN_NODE = /^(?:CP949|BIG5-HKSCS)$/;
// TextDecoder gives Microsoft's characters for these; GNU gettext gives those of the standard.
const STANDARD_CHARACTERS: Record<string, readonly [string, string]> = {
  SHIFT_JIS: ['～∥－￠￡￢', '〜‖−¢£¬'],
  'EUC-JP': ['～∥－￠￡￢', '〜‖−¢£¬'],
  GB2312: ['·—', '・―'],
};

let extraDecoders: DecoderSource | undefined;

/** Names where to find the charsets that `TextDecoder` lacks. */
export function setExtraDecoders(source: DecoderSource): void {
  extraDecoders = source;
}

function platformDecoder(charset: string): CharacterDecoder | undefined {
  try {
    const decoder = new TextDecoder(TEXT_DECODER_LABELS[charset] ?? charset);
    // Without `stream`, some versions of Node decode CP1252 as Latin-1.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function characterDecoder(charset: string): CharacterDecoder | undefined {
  if (charset === 'ASCII') return () => '\ufffd';
  // Charsets with shift states or wide units do not keep PO's ASCII syntax.
  if (/2022|^HZ|^UTF|^UCS|^UNICODE/.test(charset)) return undefined;
  const decode = INCOMPLETE_IN_NODE.test(charset)
    ? (extraDecoders?.(charset) ?? platformDecoder(charset))
    : (platformDecoder(charset) ?? extraDecoders?.(charset));
  if (!decode) return undefined;
  const hasControls = /^(?:ISO-8859-|EUC-JP|EUC-KR)/.test(charset);
  const [microsoft, standard] = STANDARD_CHARACTERS[charset] ?? ['', ''];
  return (bytes) => {
    // TextDecoder reads some of these as the Windows charset that fills their control range.
    const byte = bytes.length === 1 ? bytes[0] : undefined;
    if (hasControls && byte !== undefined && byte < 0xa0) {
      const isCutOff = charset === 'EUC-JP' && (byte === 0x8e || byte === 0x8f);
      return isCutOff ? '\ufffd' : String.fromCharCode(byte);
    }
    const character = decode(bytes);
    return (character && bytes.length < 3 && standard[microsoft.indexOf(character)]) || character;
  };
}

/**
 * A codec for one file, which encodes only what glibc's iconv reads back. Throws a `LexipoError` at
 * `location` if the charset is unknown.
 *
 * @example
 * createCodec('KOI8-R').encode('да'); // the bytes C4 C1
 */
export function createCodec(name: string, location?: Location): Codec {
  const charset = canonicalCharset(name);
  if (charset === 'UTF-8') return utf8Codec();
  if (charset === 'UTF-16BE') return utf16Codec(charset);
  if (charset === 'UTF-16LE' || charset === 'UTF-16') return utf16Codec('UTF-16LE');
  const decode = characterDecoder(charset);
  if (!decode) fail('charset-unknown', `the charset "${name}" is not supported`, location);
  return new LegacyCodec(charset, decode);
}
