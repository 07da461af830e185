import { type Locale, parseLocale } from './locale.js';

/** One spelling for what POSIX and BCP 47 write differently: `sr@latin` is `sr-Latn`. */
function normalize(name: string): Locale | undefined {
  const locale = parseLocale(name);
  if (!locale) return undefined;
  const modifier = (locale.modifier ?? locale.variant)?.toLowerCase();
  const script = /^lat[ie]?n/.test(modifier!) ? 'Latn' : /^cyr/.test(modifier!) && 'Cyrl';
  const codeset = locale.codeset?.replace(/[-_]|iso/g, '');
  return script ? { ...locale, codeset, script, modifier: '' } : { ...locale, codeset, modifier };
}

function likely(...parts: (string | undefined)[]): Intl.Locale {
  return new Intl.Locale(parts.filter(Boolean).join('-')).maximize();
}

const scriptOf = ({ language, script, territory }: Locale): string | undefined =>
  script ?? likely(language, territory).script;

/** Zero if the catalog is of no use. As in gettext, the modifier counts most, the codeset least. */
function score(wanted: Locale, offered: Locale | undefined): number {
  if (offered?.language !== wanted.language) return 0;
  const { language, script, territory, modifier, codeset } = offered;
  if (modifier && modifier !== wanted.modifier) return 0;
  if (script || wanted.script) {
    if (language < 'a' || scriptOf(offered) !== scriptOf(wanted)) return 0;
  }
  const isLocal = territory === wanted.territory;
  if (territory && !isLocal) {
    // Whoever asks for `zh-Hant` can read `zh_TW`.
    return +(!!wanted.script && territory === likely(language, wanted.script).region);
  }
  return (modifier ? 20 : 2) + 8 * +isLocal + 2 * +!!script + +(codeset === wanted.codeset);
}

/**
 * The names among `available` that serve a locale, the best first: `nl_BE` and then `nl` for
 * `nl-be.utf-8@euro`. A locale that names a script is never served in another.
 */
export function matchLocales(locale: string, available: Iterable<string>): string[] {
  const wanted = normalize(locale);
  return [...available]
    .map((name): [string, number] => [name, wanted ? score(wanted, normalize(name)) : 0])
    .filter(([, points]) => points)
    .sort((a, b) => b[1] - a[1])
    .map(([name]) => name);
}
