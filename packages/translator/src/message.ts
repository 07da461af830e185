import type { Domain } from './domain.js';
import type { LocaleRequest } from './locales.js';
import type { Count, Values } from './placeholders.js';

/** What a call of `__` or its kin asks for. */
export interface MessageParts {
  readonly msgid: string;
  readonly plural?: string;
  readonly count?: Count;
  readonly msgctxt?: string;
  readonly values?: Values;
  /** Whether placeholders are filled in. */
  readonly interpolate?: boolean;
}

export interface Message extends MessageParts {}

/** A text that is translated each time it is shown, in the locale and context of that moment. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor assigns the parts
export class Message {
  readonly domain: Domain;

  constructor(domain: Domain, parts: MessageParts) {
    Object.assign(this, parts);
    this.domain = domain;
  }

  toString(locale?: LocaleRequest): string {
    return this.domain.translate(this, locale);
  }

  toJSON(): string {
    return this.toString();
  }
}
