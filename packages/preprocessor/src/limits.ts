export const DEFAULT_MAX_DEPTH = 32;
/** Directives followed for one source, at all depths together. */
export const MAX_INCLUDES = 10_000;
/** Characters that references may insert into one msgstr, and into a whole catalog. */
export const MAX_INSERTED_PER_STRING = 1_000_000;
export const MAX_INSERTED_PER_CATALOG = 50_000_000;
