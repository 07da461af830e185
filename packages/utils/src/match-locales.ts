import { LOCALE } from './locale.js';

type Parts = (string | undefined)[];

/** The groups of `LOCALE`, in lower case. POSIX's `sr@latin` is read as BCP 47's `sr-Latn`. */
function partsOf(name: string): Parts {
  const tag = name
    .toLowerCase()
    .replace(/^([a-z]{2,3})(.*)@(?:(lat)i?(n)|(cyr)i(l)lic)$/, '$1-$3$4$5$6$2');
  return LOCALE.exec(tag) ?? [];
}

/** The script that a locale names, or else its usual one. */
const scriptOf = ([, language, script, region]: Parts): string | undefined =>
  new Intl.Locale(language!, { script, region }).maximize().script;

/** Zero if the catalog is of no use. As in gettext, the modifier counts most, the codeset least. */
function score(wanted: Parts, offered: Parts): number {
  const [, language, script, territory, variant, codeset, modifier = variant] = offered;
  const isLocal = territory === wanted[3];
  const serves =
    language &&
    language === wanted[1] &&
    (!modifier || modifier === (wanted[6] ?? wanted[4])) &&
    // Whoever asks for `zh-Hant` can read `zh_TW`.
    (!territory || isLocal || wanted[2]) &&
    (!(script || wanted[2]) || scriptOf(offered) === scriptOf(wanted));
  const place = isLocal ? 9 : territory ? 1 : 5;
  return serves ? (modifier ? 20 : 0) + place + (script ? 2 : 0) + +(codeset === wanted[5]) : 0;
}

/**
 * The names among `available` that serve a locale, the best first: `nl_BE` and then `nl` for
 * `nl-be.utf-8@euro`. A locale that names a script is never served in another.
 */
export function matchLocales(locale: string, available: Iterable<string>): string[] {
  const wanted = partsOf(locale);
  const scoreOf = (name: string): number => score(wanted, partsOf(name));
  return [...available].filter(scoreOf).sort((a, b) => scoreOf(b) - scoreOf(a));
}
