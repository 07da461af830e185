export interface Options {
  /** Searched for includes last, in this order. */
  includeDirectories?: readonly string[];
  /** Refuses includes from outside this directory, after following symbolic links. */
  root?: string;
  /** How deep includes may nest; 32 by default. */
  maxDepth?: number;
  /** Matches a reference only to a msgid in the same letter case. */
  caseSensitive?: boolean;
  /** Also bundles the translations that are marked fuzzy. */
  useFuzzy?: boolean;
  /** Fails the build for what is otherwise a warning, such as an unresolved reference. */
  failOnWarning?: boolean;
}
