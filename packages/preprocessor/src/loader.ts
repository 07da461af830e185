/** An included file, as a {@link Loader} gives it. */
export interface LoadedFile {
  /** Named in diagnostics. It also identifies the file: give one file one name, always. */
  filename: string;
  /** Bytes are decoded in the charset that their own header names. */
  content: string | Uint8Array;
  /** Another file of that name beside the including file, which the search passed over. */
  passedOver?: string;
}

/** Which files ask for an include. Text that has no file name gives undefined. */
export interface IncludeContext {
  /** The file that holds the directive. */
  includer: string | undefined;
  /** The file that preprocessing started with. */
  source: string | undefined;
}

/**
 * Finds the file that a directive names; `path` has `/` for each `\`. Returns undefined if there
 * is none, and throws a `LexipoError` to refuse one.
 */
export type Loader = (path: string, context: IncludeContext) => LoadedFile | undefined;
