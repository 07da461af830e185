import { decodeString } from './strings.js';
import type { Token } from './token.js';

/** The modules whose first import argument is the text domain. */
export const DOMAIN_MODULES = [
  'Log::Report',
  'Log::Report::Optional',
  'Log::Report::Minimal',
  'Dancer2::Plugin::LogReport',
];

/** The modules that look a msgid up in GNU's way, as it stands. */
const GETTEXT_MODULES = ['Locale::TextDomain', 'Locale::Messages', 'Locale::gettext'];

/** What stands first instead when there is no domain: `use Log::Report mode => 'DEBUG'`. */
const IMPORT_OPTION =
  /^(?:mode|syntax|import|message_class|translator|native_language|context_rules|formatter|config)$/;
const EXPORT_LEVEL = /^\+\d+$/;

/** Follows `package`, `class` and `use`: as at run time, a domain belongs to the package that names it. */
export class DomainTracker {
  readonly #source: string;
  // Log::Report cannot import itself, so its own domain is nowhere in its source.
  readonly #domains = new Map([['Log::Report', 'log-report']]);
  /** The package to go back to at each `}`. */
  readonly #scopes: string[] = [];
  #package = 'main';
  #previousPackage = 'main';
  #state: 'code' | 'package' | 'after-package' | 'use' | 'imports' = 'code';
  /** The domain of the code at the last token. */
  domain: string | undefined;
  /** Every domain that a `use` has named. */
  readonly named = new Set<string>();
  /** Whether the file has so far used one of the `GETTEXT_MODULES`. */
  usesGettext = false;

  constructor(source: string) {
    this.#source = source;
  }

  feed(token: Token): void {
    const state = this.#state;
    const { kind, text } = token;
    this.#state = 'code';
    if (text === '{') {
      this.#scopes.push(state === 'after-package' ? this.#previousPackage : this.#package);
    } else if (text === '}') {
      this.#enter(this.#scopes.pop() ?? 'main');
    } else if (state === 'code') {
      if (kind === 'class') this.#state = 'package';
      else if (kind === 'word' && (text === 'package' || text === 'use')) this.#state = text;
    } else if (state === 'package' && kind === 'word') {
      this.#previousPackage = this.#package;
      this.#enter(text);
      this.#state = 'after-package';
    } else if (state === 'use') {
      if (DOMAIN_MODULES.includes(text)) this.#state = 'imports';
      else this.usesGettext ||= GETTEXT_MODULES.includes(text);
    } else if (kind === 'number' || text === '(' || text === '+' || text === ',') {
      this.#state = state;
    } else if (state === 'imports') {
      this.#import(token);
    }
  }

  #enter(name: string): void {
    if (name === this.#package) return;
    this.#package = name;
    this.domain = this.#domains.get(name);
  }

  #import({ kind, text, body }: Token): void {
    const value =
      kind === 'key' ? text : kind !== 'pattern' && body && decodeString(this.#source, body);
    if (typeof value !== 'string') return;
    const items = kind === 'words' ? value.trim().split(/\s+/) : [value];
    const first = items.find((item) => !EXPORT_LEVEL.test(item));
    if (first === undefined) this.#state = 'imports';
    if (!first || IMPORT_OPTION.test(first)) return;
    this.#domains.set(this.#package, first);
    this.named.add(first);
    this.domain = first;
  }
}
