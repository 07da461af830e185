import type { Entry } from '../model/entry.js';
import { removeContextTags } from '../placeholders/context-tags.js';
import { looksLikeIcu } from '../placeholders/icu.js';
import { parsePlaceholders } from '../placeholders/named.js';
import { findStyledPlaceholders, type Style } from '../placeholders/styles.js';

/** A lone `$5` or `%5` may be a price or a percentage, but a series starts at its first number. */
const STARTS_SERIES: Partial<Record<Style, RegExp>> = { dollar: /^\$[01]$/, qt: /^%L?[01]$/ };

/**
 * Which styles of placeholder and which modifiers a catalog's msgids use. Only doubtful entries
 * need this, so each answer is worked out when it is first asked for.
 */
export class MsgidSurvey {
  readonly #entries: readonly Entry[];
  #counts: Map<Style, number> | undefined;
  #modifiers: Set<string> | undefined;
  #usesIcu: boolean | undefined;

  constructor(entries: readonly Entry[]) {
    this.#entries = entries;
  }

  #sources(): string[] {
    return this.#entries
      .filter((entry) => !entry.obsolete)
      .map((entry) => entry.msgidPlural ?? entry.msgid);
  }

  /** How many msgids have a placeholder in this style. */
  count(style: Style): number {
    if (!this.#counts) {
      this.#counts = new Map();
      for (const text of this.#sources()) {
        const sure = findStyledPlaceholders(text).filter(
          (found) => STARTS_SERIES[found.style]?.test(found.source) ?? true,
        );
        for (const used of new Set(sure.map((found) => found.style))) {
          this.#counts.set(used, (this.#counts.get(used) ?? 0) + 1);
        }
      }
    }
    return this.#counts.get(style) ?? 0;
  }

  get usesIcu(): boolean {
    this.#usesIcu ??= this.#sources().some(looksLikeIcu);
    return this.#usesIcu;
  }

  /** Whether some msgid has this modifier, which shows that the program defines it. */
  usesModifier(name: string): boolean {
    this.#modifiers ??= new Set(
      this.#sources()
        .flatMap((text) => parsePlaceholders(removeContextTags(text)))
        .flatMap((part) => (typeof part === 'string' ? [] : part.modifiers))
        .flatMap((modifier) => (modifier.kind === 'named' ? modifier.name : [])),
    );
    return this.#modifiers.has(name);
  }
}
