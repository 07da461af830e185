import type { Entry } from '@lexipo/core';
import { nearest } from '@lexipo/utils';

const FORM_SUFFIX = /\[(\d{1,3})\]$/;
/**
 * The work that all "did you mean" hints may take. Many typos would otherwise take quadratic time.
 */
const HINT_BUDGET = 1_000_000_000;

export interface Target {
  entry: Entry;
  /** Set if the reference picks a plural form. */
  form?: number;
}

/**
 * Lower and then upper case, so that ß, ẞ and SS are equal, as are σ and ς. İ is made equal to i.
 */
function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().replaceAll('I\u0307', 'I').normalize();
}

/** Whole names are the keys, so a hyphen in a msgid or in a context needs no guessing. */
function indexByName(entries: readonly Entry[]): Map<string, Entry> {
  const byName = new Map<string, Entry>();
  const claim = (name: string, entry: Entry): void => {
    if (!byName.has(name)) byName.set(name, entry);
  };
  for (const entry of entries) if (entry.msgctxt === undefined) claim(entry.msgid, entry);
  for (const entry of entries) {
    if (entry.msgctxt !== undefined) claim(`${entry.msgid}-${entry.msgctxt}`, entry);
  }
  return byName;
}

function lookUp(index: Map<string, Entry>, name: string): Target | undefined {
  const whole = index.get(name);
  if (whole) return { entry: whole };
  const suffix = FORM_SUFFIX.exec(name);
  const entry = suffix && index.get(name.slice(0, suffix.index));
  return entry ? { entry, form: Number(suffix[1]) } : undefined;
}

/** Finds the entry that a reference names. */
export class Targets {
  readonly #exact: Map<string, Entry>;
  readonly #caseSensitive: boolean;
  readonly #hints = new Map<string, string | undefined>();
  #folded: Map<string, Entry> | undefined;
  #hintBudget = HINT_BUDGET;

  constructor(entries: readonly Entry[], caseSensitive: boolean) {
    this.#exact = indexByName(entries);
    this.#caseSensitive = caseSensitive;
  }

  find(name: string): Target | undefined {
    const exact = lookUp(this.#exact, name);
    if (exact || this.#caseSensitive) return exact;
    // Reversed, so that the first of several spellings is the one that stays in the map.
    this.#folded ??= new Map(
      [...this.#exact].reverse().map(([known, entry]) => [foldCase(known), entry]),
    );
    return lookUp(this.#folded, foldCase(name));
  }

  /** The name that an unknown one most likely stands for. */
  suggest(name: string): string | undefined {
    if (this.#hints.has(name) || this.#hintBudget <= 0) return this.#hints.get(name);
    this.#hintBudget -= this.#exact.size * (name.length + 20) ** 2;
    const hint = this.#withContext(name) ?? nearest(name, this.#exact.keys());
    this.#hints.set(name, hint);
    return hint;
  }

  #withContext(msgid: string): string | undefined {
    for (const [name, entry] of this.#exact) if (entry.msgid === msgid) return name;
    return undefined;
  }
}
