import { fail, quoted } from '@lexipo/utils';
import type { Catalog } from './catalog.js';
import { formatPoDate, parsePoDate } from './dates.js';
import { Entry } from './entry.js';
import { findCharset, parseHeaderValue, stringifyHeaderValue } from './header-value.js';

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

/** A view of the fields in a catalog's header entry. Names match in any case, `_` for `-`. */
export class Header {
  readonly #catalog: Catalog;

  /** @internal */
  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  #lines(): string[] {
    const lines = (this.#catalog.headerEntry?.msgstr[0] ?? '').split('\n');
    if (lines.at(-1) === '') lines.pop();
    return lines;
  }

  #store(lines: readonly string[]): void {
    this.#catalog.headerEntry ??= new Entry({ msgid: '' });
    this.#catalog.headerEntry.msgstr[0] = lines.map((line) => `${line}\n`).join('');
  }

  #isField(line: string, name: string): boolean {
    return foldHeaderName(fieldOf(line)?.[0] ?? ':') === foldHeaderName(name);
  }

  /** Names and values, in the file's order and spelling. */
  fields(): [name: string, value: string][] {
    return this.#lines()
      .map(fieldOf)
      .filter((field) => field !== undefined);
  }

  get(name: string): string | undefined {
    const wanted = foldHeaderName(name);
    return this.fields().find(([field]) => foldHeaderName(field) === wanted)?.[1];
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** Changes a field where it stands, or adds it at the end. `undefined` removes it. */
  set(name: string, value: string | undefined): void {
    if (value === undefined) this.delete(name);
    if (value === undefined || value === this.get(name)) return;
    const lines = this.#lines();
    const index = lines.findIndex((line) => this.#isField(line, name));
    if (index < 0) lines.push(headerLine(normalizeHeaderName(name), value));
    else lines[index] = headerLine(fieldOf(lines[index]!)![0], value);
    this.#store(lines);
  }

  delete(name: string): boolean {
    if (!this.has(name)) return false;
    this.#store(this.#lines().filter((line) => !this.#isField(line, name)));
    return true;
  }

  get language(): string | undefined {
    return this.get('Language') || undefined;
  }
  set language(language: string | undefined) {
    this.set('Language', language);
  }

  /** As the header spells it; undefined for a template's `CHARSET`. */
  get charset(): string | undefined {
    return findCharset(this.#catalog.headerEntry?.msgstr[0] ?? '');
  }
  set charset(charset: string) {
    const contentType = parseHeaderValue(this.get('Content-Type') || 'text/plain');
    contentType.parameters.set('charset', charset);
    this.set('Content-Type', stringifyHeaderValue(contentType));
  }

  get pluralForms(): string | undefined {
    return this.get('Plural-Forms') || undefined;
  }
  set pluralForms(rule: string | undefined) {
    this.set('Plural-Forms', rule);
  }

  get creationDate(): Date | undefined {
    return parsePoDate(this.get('POT-Creation-Date') ?? '');
  }
  set creationDate(date: Date) {
    this.set('POT-Creation-Date', formatPoDate(date));
  }

  get revisionDate(): Date | undefined {
    return parsePoDate(this.get('PO-Revision-Date') ?? '');
  }
  set revisionDate(date: Date) {
    this.set('PO-Revision-Date', formatPoDate(date));
  }
}
