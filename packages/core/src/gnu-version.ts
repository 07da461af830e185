/** The releases of GNU gettext whose output differs, oldest first. */
export const GNU_VERSIONS = ['0.21', '0.23', '1.0'] as const;

/**
 * The release of GNU gettext whose bytes are written: how `msgcat` wraps strings and orders flags,
 * and what `msgfmt` puts into an MO file. The default is the newest.
 */
export type GnuVersion = (typeof GNU_VERSIONS)[number];

export const DEFAULT_GNU_VERSION: GnuVersion = '1.0';

/**
 * The `GnuVersion` that a user's text names, or undefined if it names none. A patch release counts
 * as its series.
 *
 * @example
 * parseGnuVersion('0.23.1'); // '0.23'
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function parseGnuVersion(text: string): GnuVersion | undefined {
  const series = /^(\d+\.\d+)(?:\.\d+)?$/.exec(text)?.[1];
  return GNU_VERSIONS.find((version) => version === series);
}
