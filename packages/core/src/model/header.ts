import { fail, quoted } from '@lexipo/utils';
import { formatPoDate, parsePoDate } from './dates.js';
import { Entry } from './entry.js';
import {
  findCharset,
  parseHeaderValue,
  splitHeader,
  stringifyHeaderValue,
} from './header-value.js';

/** What a header needs of its catalog. */
interface HeaderOwner {
  headerEntry: Entry | undefined;
}

/** `project_id_version` becomes `Project-Id-Version`. A name with capitals keeps them. */
export function normalizeHeaderName(name: string): string {
  const dashed = name.replaceAll('_', '-');
  if (/[a-z]/.test(name) && /[A-Z]/.test(name)) return dashed;
  return dashed.toLowerCase().replace(/\b(?:mime\b|pot?\b|[a-z])/g, (start) => start.toUpperCase());
}

export function foldHeaderName(name: string): string {
  return name.trim().toLowerCase().replaceAll('_', '-');
}

/** A line break in a value would start another field. */
export function headerLine(name: string, value: string): string {
  if (!/^[^:\r\n]+$/.test(name)) fail('header-bad-name', `${quoted(name)} is not a field name`);
  return `${name}: ${value.replace(/[\r\n]+/g, ' ').trim()}`;
}

function fieldOf(line: string): [name: string, value: string] | undefined {
  const colon = line.indexOf(':');
  return colon > 0 ? [line.slice(0, colon).trim(), line.slice(colon + 1).trim()] : undefined;
}

/**
 * A view of the fields in a catalog's header entry, which `catalog.header` gives. Names match in
 * any case, `_` for `-`.
 *
 * @example
 * catalog.header.set('last_translator', 'Ada');
 * catalog.header.get('Last-Translator'); // 'Ada'
 */
export class Header {
  readonly #catalog: HeaderOwner;
  /** The first value of each field, by its folded name, for as long as the text stays the same. */
  #parsed: { text: string; values: Map<string, string> } | undefined;

  /** @internal */
  constructor(catalog: HeaderOwner) {
    this.#catalog = catalog;
  }

  get #text(): string {
    return this.#catalog.headerEntry?.msgstr[0] ?? '';
  }

  #store(lines: readonly string[]): void {
    this.#catalog.headerEntry ??= new Entry({ msgid: '' });
    this.#catalog.headerEntry.msgstr[0] = lines.join('');
  }

  #isField(line: string, name: string): boolean {
    return foldHeaderName(fieldOf(line)?.[0] ?? ':') === foldHeaderName(name);
  }

  /** Names and values, in the file's order and spelling. */
  fields(): [name: string, value: string][] {
    return splitHeader(this.#text)
      .map(fieldOf)
      .filter((field) => field !== undefined);
  }

  /** The names of the fields whose line lacks its `\n`, and so runs into the next field. */
  unterminatedFields(): string[] {
    const lines = splitHeader(this.#text).slice(0, -1);
    return lines.flatMap((line) => (line.endsWith('\n') ? [] : (fieldOf(line)?.[0] ?? [])));
  }

  /** The value of the first field of that name. */
  get(name: string): string | undefined {
    const text = this.#text;
    if (this.#parsed?.text !== text) {
      const fields = this.fields().map(([field, value]) => [foldHeaderName(field), value] as const);
      this.#parsed = { text, values: new Map(fields.reverse()) };
    }
    return this.#parsed.values.get(foldHeaderName(name));
  }

  /** Whether there is a field of that name, even an empty one. */
  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /**
   * Changes a field where it stands, or adds it at the end. `undefined` removes it.
   *
   * @throws LexipoError `header-bad-name` if the name is empty, or holds a colon or a line break.
   */
  set(name: string, value: string | undefined): void {
    if (value === undefined) this.delete(name);
    if (value === undefined || value === this.get(name)) return;
    const lines = splitHeader(this.#text);
    const found = lines.findIndex((line) => this.#isField(line, name));
    const index = found < 0 ? lines.length : found;
    const spelling = fieldOf(lines[index] ?? '')?.[0] ?? normalizeHeaderName(name);
    lines[index] = `${headerLine(spelling, value)}\n`;
    if (lines[index - 1]?.endsWith('\n') === false) lines[index - 1] += '\n';
    this.#store(lines);
  }

  /** Removes a field, and tells whether it was there. */
  delete(name: string): boolean {
    if (!this.has(name)) return false;
    const others = splitHeader(this.#text).filter((line) => !this.#isField(line, name));
    this.#store(others.map((line) => (line.endsWith('\n') ? line : `${line}\n`)));
    return true;
  }

  /** The `Language` field; undefined if it is empty. */
  get language(): string | undefined {
    return this.get('Language') || undefined;
  }
  set language(language: string | undefined) {
    this.set('Language', language);
  }

  /** As the header spells it; undefined for a template's `CHARSET`. */
  get charset(): string | undefined {
    return findCharset(this.#text);
  }
  set charset(charset: string) {
    const contentType = parseHeaderValue(this.get('Content-Type') || 'text/plain');
    contentType.parameters.set('charset', charset);
    this.set('Content-Type', stringifyHeaderValue(contentType));
  }

  /** The `Plural-Forms` field; undefined if it is empty. */
  get pluralForms(): string | undefined {
    return this.get('Plural-Forms') || undefined;
  }
  set pluralForms(rule: string | undefined) {
    this.set('Plural-Forms', rule);
  }

  /** `POT-Creation-Date`; undefined if it is missing or no date. */
  get creationDate(): Date | undefined {
    return parsePoDate(this.get('POT-Creation-Date') ?? '');
  }
  set creationDate(date: Date) {
    this.set('POT-Creation-Date', formatPoDate(date));
  }

  /** `PO-Revision-Date`; undefined if it is missing or no date. */
  get revisionDate(): Date | undefined {
    return parsePoDate(this.get('PO-Revision-Date') ?? '');
  }
  set revisionDate(date: Date) {
    this.set('PO-Revision-Date', formatPoDate(date));
  }
}
