import { type LanguageTraits, languageByExtension } from '../languages/language.js';
import { DEFAULT_TRAITS } from '../languages/traits.js';
import type { SourceKind } from './source-message.js';
import { splitReference, type Uses } from './uses.js';

/** Answers what the languages behind a message or an entry want of it. */
export class Habits {
  readonly #languages: readonly LanguageTraits[];

  constructor(languages: readonly LanguageTraits[] = []) {
    this.#languages = [...languages, ...DEFAULT_TRAITS];
  }

  of(kind: SourceKind): LanguageTraits | undefined {
    return this.#languages.find(({ name }) => name === kind);
  }

  /** Whether one of these uses flags a new entry. A file of no known kind may be a Perl script. */
  marksNewFuzzy({ references, kinds }: Uses): boolean {
    const marks = (reference: string): boolean | undefined => {
      const language = languageByExtension(splitReference(reference).file, this.#languages);
      return !language || language.marksNewFuzzy;
    };
    return kinds.some((kind) => this.of(kind)?.marksNewFuzzy) || references.some(marks);
  }
}
