/** What each file in `targets/` exports as its default. */
export interface FuzzTarget {
  /** Small valid inputs to mutate. */
  seeds: readonly (string | Uint8Array)[];
  /** May return, or throw a `LexipoError`. Anything else is a find. */
  run(input: Uint8Array): void;
}
