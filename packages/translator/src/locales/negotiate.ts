import { PARENT_REGIONS } from './cldr.js';
import { type Identity, identify } from './identify.js';
import { isPseudo, isSameWriting, parseRequest, wantedBy } from './request.js';

export interface Preferences {
  /** The names that the reader accepts, the best first. `*` stands for any other language. */
  wanted: string[];
  /** The names with the weight 0. */
  refused: string[];
}

export function preferencesOf(request: string): Preferences {
  const refused = parseRequest(request).filter(({ weight }) => weight === 0);
  return { wanted: wantedBy(request, identify), refused: refused.map(({ name }) => name) };
}

const identifyAll = (names: readonly string[]): Identity[] =>
  names.flatMap((name) => identify(name) ?? []);

/** A region and those that it derives from, the nearest first: `MX` and `419` for Spanish. */
function lineageOf(language: string, region: string | undefined): string[] {
  if (region === undefined) return [];
  // Hardly any catalog is named en-001, and CLDR's matcher lets British English stand for it.
  if (language === 'en' && region === '001') return [region, 'GB'];
  const row = PARENT_REGIONS.find(
    ([rowLanguage, , children]) => rowLanguage === language && children.includes(region),
  );
  return [region, ...lineageOf(language, row?.[1])];
}

/** The region at the top of a locale's lineage, if that heads a group such as Latin America. */
function familyOf({ language, likelyRegion }: Identity): string | undefined {
  return lineageOf(language, likelyRegion).findLast((region) =>
    PARENT_REGIONS.some(([rowLanguage, parent]) => rowLanguage === language && parent === region),
  );
}

/** Sorts by several keys, of which the first counts most. A lower key, or false, comes first. */
function sortBy(
  offers: Identity[],
  marksOf: (offer: Identity) => (number | boolean)[],
): Identity[] {
  return offers.sort((a, b) => {
    const others = marksOf(b);
    const differences = marksOf(a).map((mark, index) => Number(mark) - Number(others[index]));
    return differences.find((difference) => difference !== 0) ?? 0;
  });
}

const canRead = (reader: Identity, offer: Identity): boolean =>
  isSameWriting(reader, offer) && (offer.variant === '' || offer.variant === reader.variant);

/** The catalogs of the reader's region, of its parents and of the bare language, in that order. */
function ownCatalogs(reader: Identity, offers: Identity[]): Identity[] {
  const places = [...lineageOf(reader.language, reader.region), undefined];
  const own = offers.filter((offer) => canRead(reader, offer) && places.includes(offer.region));
  return sortBy(own, (offer) => [
    offer.variant !== reader.variant,
    places.indexOf(offer.region),
    offer.name.slice(0, 2) !== reader.name.slice(0, 2),
    !offer.namesScript,
    offer.codeset !== reader.codeset,
  ]);
}

/** The catalogs of any region, the nearest first, as far as they are nearer than the msgids. */
function nearCatalogs(reader: Identity, offers: Identity[], native: Identity[]): Identity[] {
  if (ownCatalogs(reader, native).length > 0) return [];
  const usualRegion = identify(`${reader.language}-${reader.script}`)?.likelyRegion;
  const readable = [...native, ...offers].filter(
    (offer) => canRead(reader, offer) && !isPseudo(offer.name),
  );
  const near = sortBy(readable, (offer) => [
    familyOf(offer) !== familyOf(reader),
    offer.region !== usualRegion,
    offer.variant !== reader.variant,
  ]);
  const end = near.findIndex((offer) => native.includes(offer));
  return end < 0 ? near : near.slice(0, end);
}

/** Whether a language range of RFC 4647 takes in a locale: `de` takes in `de-CH`. */
const covers = (range: Identity, offer: Identity): boolean =>
  range.language === offer.language &&
  (!range.namesScript || range.script === offer.script) &&
  (range.region === undefined || range.region === offer.region) &&
  (range.variant === '' || range.variant === offer.variant);

/** Whether a range with the weight 0 takes in a locale, and no narrower one asks for it. */
export function isRefused({ wanted, refused }: Preferences, offer: Identity): boolean {
  return identifyAll(refused).some(
    (range) =>
      covers(range, offer) &&
      !identifyAll(wanted).some((other) => covers(other, offer) && !covers(other, range)),
  );
}

/** The wanted names up to the one that the msgids serve: what the reader likes less is not needed. */
export function wantedBeforeMsgids(preferences: Preferences, nativeLanguage: string): string[] {
  const { wanted, refused } = preferences;
  const native = identify(nativeLanguage);
  const isNative = (name: string): boolean => isSameWriting(identify(name), native);
  const isNativeNamed = [...wanted, ...refused].some(isNative);
  const end = wanted.findIndex(
    (name) => isNative(name) || /^(C|POSIX)([.@]|$)/.test(name) || (name === '*' && !isNativeNamed),
  );
  if (end < 0) return wanted;
  return wanted.slice(0, wanted[end] === '*' ? end : end + 1);
}

/** The names among `available` that serve a reader, the best first. */
export function negotiate(
  request: string,
  available: readonly string[],
  nativeLanguage: string,
): string[] {
  const preferences = preferencesOf(request);
  const offers = identifyAll(available).filter((offer) => !isRefused(preferences, offer));
  const readers = identifyAll(preferences.wanted);
  // A copy, to tell the msgids from a catalog of the same name.
  const native = identifyAll([nativeLanguage]).map((identity) => ({ ...identity }));

  const catalogsFor = (name: string): Identity[] => {
    if (name === '*') {
      const isUnnamed = (offer: Identity): boolean =>
        !readers.some((reader) => reader.language === offer.language);
      return offers.filter((offer) => isUnnamed(offer) && !isPseudo(offer.name)).slice(0, 1);
    }
    const reader = identify(name);
    if (!reader) return [];
    const own = ownCatalogs(reader, offers);
    // Whoever asks for a script can read it in every region.
    if (reader.namesScript) return [...own, ...nearCatalogs(reader, offers, native)];
    if (own.length > 0 || ownCatalogs(reader, native).length > 0) return own;
    // A region that the reader names elsewhere in the list is better than a guess.
    const named = readers
      .filter((other) => isSameWriting(reader, other))
      .flatMap((other) => ownCatalogs(other, offers));
    if (named.length > 0) return named;
    const near = nearCatalogs(reader, offers, native);
    return near.filter((offer) => offer.region === near[0]?.region);
  };

  const chosen = wantedBeforeMsgids(preferences, nativeLanguage).flatMap(catalogsFor);
  return [...new Set(chosen.map((offer) => offer.name))];
}
