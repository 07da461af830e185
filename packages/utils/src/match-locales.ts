import { type Locale, parseLocale } from './locale.js';

const SCRIPT_MODIFIERS = /* @__PURE__ */ new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
]);

/** A name in one spelling: POSIX's `sr@latin` as `sr-Latn`, and `ca-valencia` as `ca@valencia`. */
function normalize(name: string): Locale | undefined {
  const locale = parseLocale(name);
  if (!locale || locale.language === 'C' || locale.language === 'POSIX') return undefined;
  const modifier = (locale.modifier ?? locale.variant)?.toLowerCase();
  const script = SCRIPT_MODIFIERS.get(modifier ?? '');
  return script ? { ...locale, script, modifier: undefined } : { ...locale, modifier };
}

/** The script that a locale names, or else its usual one. */
function scriptOf({ language, script, territory }: Locale): string | undefined {
  return script ?? new Intl.Locale(language, { region: territory }).maximize().script;
}

function serves(offered: Locale, wanted: Locale): boolean {
  if (offered.language !== wanted.language) return false;
  if (offered.modifier && offered.modifier !== wanted.modifier) return false;
  // Whoever asks for `zh-Hant` can read `zh_TW`.
  if (offered.territory && offered.territory !== wanted.territory && !wanted.script) return false;
  const namesScript = offered.script !== undefined || wanted.script !== undefined;
  return !namesScript || scriptOf(offered) === scriptOf(wanted);
}

/** As in gettext, the modifier counts most, and the codeset least. Each outweighs all after it. */
function score(offered: Locale, wanted: Locale): number {
  let points = 0;
  if (offered.modifier) points += 16;
  if (offered.territory === wanted.territory) points += 8;
  else if (!offered.territory) points += 4;
  if (offered.script) points += 2;
  if (offered.codeset === wanted.codeset) points += 1;
  return points;
}

/**
 * The names among `available` that serve a locale as in gettext, the best first. A locale that
 * names a script is never served in another. What is no locale matches nothing.
 * @example
 * matchLocales('nl-be.utf-8@euro', ['nl', 'nl_NL', 'nl_BE']); // ['nl_BE', 'nl']
 */
export function matchLocales(locale: string, available: Iterable<string>): string[] {
  const wanted = normalize(locale);
  if (!wanted) return [];
  const matches: { name: string; points: number }[] = [];
  for (const name of available) {
    const offered = normalize(name);
    if (offered && serves(offered, wanted)) matches.push({ name, points: score(offered, wanted) });
  }
  return matches.sort((a, b) => b.points - a.points).map(({ name }) => name);
}
