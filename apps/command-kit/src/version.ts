// The build defines it; sources that run as they are, as in tests, have none.
declare const LEXIPO_VERSION: string | undefined;

/** The version of the command's package. */
export const VERSION: string = typeof LEXIPO_VERSION === 'string' ? LEXIPO_VERSION : '0.0.0-dev';
