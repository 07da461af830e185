// The kernel is the part of the translator that `translator/mini` always includes. These are its
// types, and the steps of showing a message that a feature can replace or add.
import type { Placeholder, PlaceholderModifier } from '@lexipo/core';
import type { MessageTable } from '@lexipo/lexicon/internal';
import type { DiagnosticHandler } from '@lexipo/utils';
import type { Context } from '../context/settings.js';
import type { FormatOptions } from '../format/options.js';
import type { LocaleParts } from '../locales/request.js';
import type { MessageParts } from '../message-parts.js';
import type { Settings } from '../settings.js';

/** A table, and the name of the catalog that it was made of. */
export type NamedTable = readonly [name: string, table: MessageTable];

/** What filling in a text needs. */
export interface Formatting {
  steps: Steps;
  options: Partial<Settings> & FormatOptions;
  defaultContext?: () => Context;
}

/** The catalogs that were chosen for one request. It is valid while `revision` is the domain's. */
export interface Reader extends Formatting {
  options: Settings & FormatOptions;
  revision: number;
  /** The best first. */
  tables: readonly NamedTable[];
  /** The BCP 47 tag of the best table, or else of the msgids. */
  locale: string;
  direction: 'ltr' | 'rtl';
}

/** One attempt to show one message. */
export interface Call {
  reader: Formatting;
  message: MessageParts;
  report: DiagnosticHandler;
}

/** The two texts that a message can be shown by. */
export interface Found {
  translation: string | undefined;
  /** The msgid or its plural. */
  source: string;
}

/** Applies one modifier to the value of the placeholder `key`. */
export type ApplyModifier = (
  value: unknown,
  modifier: PlaceholderModifier,
  key: string,
  call: Call,
) => unknown;

/** The steps of showing a message. The kernel has a simple form of each that is not optional. */
export interface Steps {
  /** Undefined for a name that is no locale. */
  identify(name: string): LocaleParts | undefined;
  /** The names among `available` that serve a request, the best first. */
  match(request: string, available: readonly string[], nativeLanguage: string): string[];
  /** Undefined for what is no catalog, which it reports. */
  toTable(source: unknown, name: string, report: DiagnosticHandler): MessageTable | undefined;
  find(reader: Reader, message: MessageParts, report: DiagnosticHandler): Found;
  fillText(template: string, call: Call): string;
  fillRich(template: string, call: Call): unknown[];
  /** Finds placeholders of another kind than `{name}`. */
  split?(template: string, call: Call): (string | Placeholder)[];
  escape?(text: string, key: string, value: unknown): string;
  /** For rich text: the finished form of a text between tags and placeholders. */
  fillPiece?(text: string, call: Call): string;
  /** The locale whose notation numbers and dates follow. */
  formatLocale?(locale: string, request: string, steps: Steps): string;
  // Each of these has the name of the feature that brings it.
  intlFormats?: ApplyModifier;
  isoDates?: ApplyModifier;
  printf?: ApplyModifier;
}

/** Something that `translator/mini` leaves out until it is passed in `use`. */
export interface Feature {
  readonly name: string;
  /** @internal */
  readonly steps: Partial<Steps>;
}
