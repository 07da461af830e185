import type { LocaleRequest } from '../locales/request.js';
import type { MessageParts } from '../message-parts.js';

/** What a message needs of its domain. */
export interface MessageDomain {
  translate(message: MessageParts, locale?: LocaleRequest): string;
}

export interface BaseMessage<Domain extends MessageDomain = MessageDomain> extends MessageParts {
  readonly domain: Domain;
}

/** A text that is translated each time it is shown, in the locale of that moment. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor assigns the parts
export class BaseMessage<Domain extends MessageDomain = MessageDomain> {
  constructor(domain: Domain, parts: MessageParts) {
    Object.assign(this, parts, { domain });
  }

  /** The text in a locale; by default, in the locale of this moment. */
  toString(locale?: LocaleRequest): string {
    return this.domain.translate(this, locale);
  }

  /** Lets `JSON.stringify` write the text. */
  toJSON(): string {
    return this.toString();
  }
}
