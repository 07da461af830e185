/**
 * How PO files become modules. The plugins, the loader, the Jest transform and Node's hooks all take
 * these. Relative paths start at the working directory.
 */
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
  /**
   * Leaves out each entry in which `po --check` finds an error, and names it in a warning, so that
   * its message falls back to the msgid.
   */
  skipBroken?: boolean;
  /** Fails the build for what is otherwise a warning, such as an unresolved reference. */
  failOnWarning?: boolean;
}

/** For reporting a misspelt option, which no compiler finds in a loader's rule or in JSON. */
export const OPTION_NAMES: readonly (keyof Options)[] = [
  'includeDirectories',
  'root',
  'maxDepth',
  'caseSensitive',
  'useFuzzy',
  'skipBroken',
  'failOnWarning',
];
