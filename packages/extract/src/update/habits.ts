import { formatFlagsFor } from '@lexipo/core';
import { type LanguageTraits, languageByExtension } from '../languages/language.js';
import { DEFAULT_TRAITS } from '../languages/traits.js';
import type { LanguageName, PlacedMessage } from './source-message.js';
import { splitReference, type Uses } from './uses.js';
import type { WantedMessage } from './wanted.js';

type Habit = 'marksNewFuzzy' | 'needsUnfoldedPlurals';

/** Answers what the languages behind a message or an entry want of it. */
export class Habits {
  readonly #languages: readonly LanguageTraits[];

  constructor(languages: readonly LanguageTraits[] = []) {
    this.#languages = [...languages, ...DEFAULT_TRAITS];
  }

  ofSources(sources: readonly PlacedMessage[], habit: Habit): boolean {
    return sources.some(({ kind }) => this.#named(kind)?.[habit]);
  }

  /** `ifUnknown` answers for a reference to a file whose name tells no language. */
  ofUses({ references, kinds }: Uses, habit: Habit, ifUnknown: boolean): boolean {
    const hasHabit = (reference: string): boolean | undefined => {
      const language = languageByExtension(splitReference(reference).file, this.#languages);
      return language ? language[habit] : ifUnknown;
    };
    return kinds.some((kind) => this.#named(kind)?.[habit]) || references.some(hasHabit);
  }

  /** The flags of a message's new entry. */
  flagsOf(message: WantedMessage): string[] {
    const { sources } = message;
    const isRichText = sources.some((source) => source.isRichText);
    const printfFlags = new Set(sources.map(({ kind }) => this.#named(kind)?.formatFlag));
    const decided = sources.flatMap(({ flags = [] }) => flags);
    const guessed = [...printfFlags]
      .flatMap((printfFlag) => formatFlagsFor(message, { printfFlag, isRichText }))
      .filter((flag) => !decided.includes(`no-${flag}`));
    const flags = [...decided, ...guessed];
    return [...(this.ofSources(sources, 'marksNewFuzzy') ? ['fuzzy'] : []), ...new Set(flags)];
  }

  #named(kind: LanguageName): LanguageTraits | undefined {
    return this.#languages.find(({ name }) => name === kind);
  }
}
