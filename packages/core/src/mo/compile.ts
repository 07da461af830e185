import { type Codec, canonicalCharset, fail, inFile, LexipoError, quoted } from '@lexipo/utils';
import { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { codecFor } from '../po/stringify.js';
import { toByteString } from './byte-strings.js';
import { type Segmented, systemDependentStrings } from './system-dependent.js';
import { writeMo } from './write.js';

export interface CompileOptions {
  useFuzzy?: boolean;
}

/** Turns texts, none of which holds a NUL, into strings of their bytes. */
type Encode = (texts: string[]) => string[];

function refuseSeparators(entry: Entry): void {
  const { msgctxt, msgid, msgidPlural, msgstr } = entry;
  const hasEot = msgid.includes('\x04') || msgctxt?.includes('\x04');
  let hasNul = msgid.includes('\0') || msgctxt?.includes('\0') || msgidPlural?.includes('\0');
  for (const form of msgstr) hasNul ||= form.includes('\0');
  if (!hasEot && !hasNul) return;
  const character = hasNul ? 'NUL (U+0000)' : 'EOT (U+0004)';
  const message = `${quoted(msgid)} holds ${character}, which is a separator in MO files`;
  fail('mo-separator', message, entry.location);
}

/** The header stays though fuzzy. It loses the one field that differs between equal builds. */
function compiledHeader(text: string): Entry {
  return new Entry({ msgid: '', msgstr: text.replace(/(^|\n)POT-Creation-Date:[^\n]*\n?/, '$1') });
}

function sortedByKey(keys: readonly string[]): number[] {
  return keys.map((_, index) => index).sort((a, b) => (keys[a]! < keys[b]! ? -1 : 1));
}

/** `headerText` stands in for the catalog's own header. */
export function compileWith(
  catalog: Catalog,
  headerText: string | undefined,
  encode: Encode,
  { useFuzzy = false }: CompileOptions,
): Uint8Array {
  const duplicates = catalog.duplicates();
  if (duplicates.length > 0) throw new LexipoError(duplicates);

  const plain: Entry[] = [];
  const systemOriginals: Segmented[] = [];
  const systemTranslations: Segmented[] = [];
  const encodePieces = (string: Segmented): Segmented => ({
    ...string,
    pieces: string.pieces.map((piece) => encode(piece.split('\0')).join('\0')),
  });
  for (const entry of headerText
    ? [compiledHeader(headerText), ...catalog.entries]
    : catalog.entries) {
    if (entry.obsolete || !(entry.msgstr[0] || entry.isHeader) || (!useFuzzy && entry.fuzzy))
      continue;
    refuseSeparators(entry);
    const dependent = systemDependentStrings(entry);
    if (dependent) {
      systemOriginals.push(encodePieces(dependent[0]));
      systemTranslations.push(encodePieces(dependent[1]));
    } else plain.push(entry);
  }

  const keys = encode(plain.map((entry) => entry.key));
  const firstForms = encode(plain.map((entry) => entry.msgstr[0]!));
  const originals: string[] = [];
  const translations: string[] = [];
  for (const index of sortedByKey(keys)) {
    const { msgidPlural, msgstr } = plain[index]!;
    if (msgidPlural === undefined) {
      originals.push(keys[index]!);
      translations.push(firstForms[index]!);
    } else {
      const [plural, ...forms] = encode([msgidPlural, ...msgstr]);
      originals.push(`${keys[index]}\0${plural}`);
      translations.push(forms.join('\0'));
    }
  }
  return writeMo({ originals, translations, systemOriginals, systemTranslations });
}

/** One call for all the texts is much quicker than a call for each. */
function encoderOf(codec: Codec): Encode {
  return (texts) =>
    texts.length === 0 ? [] : toByteString(codec.encode(texts.join('\0'))).split('\0');
}

/** The header, corrected where a BOM or an override made its charset untrue. */
function truthfulHeader(catalog: Catalog, charset: string): string | undefined {
  const text = catalog.headerEntry?.msgstr[0];
  if (canonicalCharset(catalog.header.charset ?? charset) === charset) return text;
  const corrected = new Catalog();
  const entry = corrected.add({ msgid: '', msgstr: text });
  corrected.header.charset = charset;
  return entry.msgstr[0];
}

/** The MO file that GNU msgfmt 0.21 writes, without fuzzy, empty and obsolete entries. */
export function compileMo(catalog: Catalog, options: CompileOptions = {}): Uint8Array {
  const charset = catalog.charset.startsWith('UTF-16') ? 'UTF-8' : catalog.charset;
  return inFile(catalog.filename, () => {
    const encode = encoderOf(codecFor(catalog, charset));
    return compileWith(catalog, truthfulHeader(catalog, charset), encode, options);
  });
}
