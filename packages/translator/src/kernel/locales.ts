// The choice of a locale by language, script and region. The feature `localeMatching` knows more.
import { isPseudo, isSameWriting, type LocaleParts, type Preferences } from '../locales/request.js';
import { attempt } from '../warn.js';

/** Reads a BCP 47 tag, or a name such as `pt_BR` or `sr@latin`. */
export function identify(name: string): LocaleParts | undefined {
  return attempt(() => {
    const tag = name.replace('@latin', '').replace(/_/g, '-');
    // The constructor replaces old codes, and `maximize` adds the likely script and region.
    const named = new Intl.Locale(tag, { script: name.includes('@latin') ? 'Latn' : undefined });
    const { script, region: likelyRegion } = named.maximize();
    return {
      language: named.language,
      script,
      region: named.region,
      likelyRegion,
      tag: `${named}`,
    };
  });
}

/** For each wish: the catalogs of its region and of the bare language, or else of another region. */
export function match(
  { wanted }: Preferences,
  available: readonly string[],
  nativeLanguage: string,
): string[] {
  const offers = available.map(
    (name) => ({ name, ...identify(name) }) as LocaleParts & { name: string },
  );
  const chosen = new Set<string>();
  for (const wish of wanted.map(identify)) {
    const readable = offers.filter((offer) => isSameWriting(wish, offer));
    const inRegion = (region?: string) => readable.filter((offer) => offer.region === region);
    const own = [...inRegion(wish?.region), ...inRegion(undefined)];
    for (const { name } of own) chosen.add(name);
    // The msgids serve this wish, so what the reader likes less is not needed.
    if (isSameWriting(wish, identify(nativeLanguage))) break;
    const other = [...inRegion(wish?.likelyRegion), ...readable].find((offer) => !isPseudo(offer));
    if (other && own.length === 0) chosen.add(other.name);
  }
  return [...chosen];
}
