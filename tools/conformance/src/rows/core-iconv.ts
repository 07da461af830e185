// Every legacy charset, character by character, against glibc's iconv.
import { type Codec, createCodec, isMultiByteCharset, LexipoError } from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import { run } from '../environment.js';
import { type Row, Tally } from '../row.js';

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The charsets that both glibc and lexipo know. */
const CHARSETS = [
  ...[...range(1, 11), ...range(13, 16)].map((part) => `ISO-8859-${part}`),
  ...[437, 737, 775, 850, 852, ...range(855, 858), ...range(860, 866), 869, 874, 922, 932, 936]
    .concat(949, 950, 1124, 1125, 1129, 1133, 1161, 1162, 1163, range(1250, 1258))
    .map((page) => `CP${page}`),
  ...'ARMSCII-8 ASCII BIG5 BIG5-HKSCS EUC-JP EUC-KR GB18030 GB2312 GBK GEORGIAN-ACADEMY'.split(' '),
  ...'GEORGIAN-PS HP-ROMAN8 KOI8-R KOI8-RU KOI8-T KOI8-U MAC-CYRILLIC MACINTOSH MIK'.split(' '),
  ...'PT154 RK1048 SHIFT_JIS TCVN TIS-620 VISCII'.split(' '),
];

/** The spaces are for a cut-off sequence to swallow, so that the line feed stays. */
const SEPARATOR = '   \n';

/** Each piece as iconv converts it, without what iconv refuses. Bytes are given as Latin-1. */
function convert(pieces: readonly string[], from: string, to: string): string[] {
  const encodingOf = (charset: string): BufferEncoding => (charset === 'UTF-8' ? 'utf8' : 'latin1');
  const input = Buffer.from([...pieces, ''].join(SEPARATOR), encodingOf(from));
  const { stdout, stderr } = run('iconv', ['-c', '-f', from, '-t', to], { input });
  const converted = stdout.toString(encodingOf(to)).split(/ *\n/).slice(0, -1);
  if (converted.length !== pieces.length) throw new Error(`iconv ${from} to ${to}: ${stderr}`);
  return converted;
}

const isSeparating = (code: number): boolean => code === 0x0a || code === 0x20;
const SINGLES = range(1, 0xff)
  .filter((byte) => !isSeparating(byte))
  .map((byte) => String.fromCharCode(byte));
const PAIRS = SINGLES.flatMap((lead) => SINGLES.map((trail) => lead + trail));
const CHARACTERS = [...range(1, 0xd7ff), ...range(0xe000, 0xffff), ...range(0x20000, 0x2ffff)]
  .filter((codePoint) => !isSeparating(codePoint))
  .map((codePoint) => String.fromCodePoint(codePoint));

const hex = (text: string): string =>
  [...text].map((character) => character.codePointAt(0)!.toString(16)).join(' ');

/** Each byte sequence that iconv reads whole, with its text. Pairs show where it joins two. */
function readingsOfIconv(charset: string): Map<string, string> {
  const readings = new Map<string, string>();
  const learn = (sequences: string[], isWhole: (sequence: string, text: string) => boolean): void =>
    convert(sequences, charset, 'UTF-8').forEach((text, index) => {
      if (text !== '' && isWhole(sequences[index]!, text)) readings.set(sequences[index]!, text);
    });
  learn(SINGLES, () => true);
  learn(PAIRS, ([lead, trail], text) => {
    return text !== (readings.get(lead!) ?? '') + (readings.get(trail!) ?? '');
  });
  if (!isMultiByteCharset(charset)) return readings;
  const longer = convert(CHARACTERS, 'UTF-8', charset).filter((bytes) => bytes.length > 2);
  learn(longer, () => true);
  return readings;
}

/** All that our encoder might write, since its table is made from the decoder. */
function charactersOfDecoder(charset: string): string[] {
  if (charset === 'GB18030') return CHARACTERS;
  const longer = charset === 'EUC-JP' ? PAIRS.map((pair) => `\x8f${pair}`) : [];
  const sequences = isMultiByteCharset(charset) ? SINGLES.concat(PAIRS, longer) : SINGLES;
  const text = createCodec(charset).decode(Buffer.from(sequences.join(SEPARATOR), 'latin1'));
  return [...new Set(text)].filter((one) => one.isWellFormed() && !SEPARATOR.includes(one));
}

function tryToEncode(codec: Codec, text: string): string | undefined {
  try {
    return Buffer.from(codec.encode(text)).toString('latin1');
  } catch (error) {
    if (error instanceof LexipoError) return undefined;
    throw error;
  }
}

/** glibc has ¥, ‾ and ٪ for these. To PO's escapes and to format strings they must stay ASCII. */
const KEPT_AS_ASCII: Record<string, string[]> = { SHIFT_JIS: ['\\', '~'], CP864: ['%'] };

function compare(charset: string, reading: Tally, writing: Tally, complete: Tally): void {
  const readings = readingsOfIconv(charset);
  const kept = KEPT_AS_ASCII[charset] ?? [];
  for (const byte of kept) readings.delete(byte);
  const sequences = [...readings.keys()];
  const ours = createCodec(charset).decode(Buffer.from(sequences.join(SEPARATOR), 'latin1'));
  for (const [index, text] of ours.split(SEPARATOR).entries()) {
    const expected = readings.get(sequences[index]!)!;
    const subject = `${charset} ${hex(sequences[index]!)}: ${hex(text)} for ${hex(expected)}`;
    reading.record(text === expected, subject);
  }

  // A codec that has read nothing, so that no file's own spellings count.
  const codec = createCodec(charset);
  const written = new Map<string, string>();
  const known = new Set(readings.values());
  for (const text of new Set([...known, ...charactersOfDecoder(charset)])) {
    if (kept.includes(text)) continue;
    const bytes = tryToEncode(codec, text);
    if (known.has(text)) complete.record(bytes !== undefined, `${charset} ${hex(text)}`);
    if (bytes !== undefined) written.set(text, bytes);
  }
  const readBack = convert([...written.values()], charset, 'UTF-8');
  for (const [index, [text, bytes]] of [...written].entries()) {
    const subject = `${charset} ${hex(text)} as ${hex(bytes)}: ${hex(readBack[index]!)}`;
    writing.record(readBack[index] === text, subject);
  }
}

export default function iconv(): Row[] {
  enableLegacyCharsets();
  const reading = new Tally(
    `what iconv reads in ${CHARSETS.length} charsets, we read as the same text`,
  );
  const writing = new Tally('what we write in those charsets, iconv reads back as the same text');
  const complete = new Tally('what iconv reads in those charsets, we can write');
  for (const charset of CHARSETS) compare(charset, reading, writing, complete);
  return [reading, writing, complete];
}
