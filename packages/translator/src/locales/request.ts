/** A locale, or several by preference: as an array, as in `LANGUAGE`, or an `Accept-Language` header. */
export type LocaleRequest = string | readonly string[] | null | undefined;

export interface Preferences {
  /** The names that the reader accepts, the best first. `*` stands for any other language. */
  wanted: string[];
  /** The names with the weight 0. */
  refused: string[];
}

/** What a locale's name means, however it is spelt. */
export interface LocaleParts {
  /** Today's code: `he` for `iw`. */
  language: string;
  /** The one that is named, or else the one that language and region imply. */
  script: string | undefined;
  region: string | undefined;
  /** The one that is named, or else the language's usual one. */
  likelyRegion: string | undefined;
  /** The BCP 47 tag, which `Intl` accepts. */
  tag: string;
}

/** `en-XA` and `ar-XB` are for testing, and serve only those who ask for them. */
export const isPseudo = ({ region = '' }: LocaleParts): boolean => /^X[ABC]$/.test(region);

/** Whether whoever reads the one can read the other: they share language and script. */
export function isSameWriting(a: LocaleParts | undefined, b: LocaleParts | undefined): boolean {
  return a !== undefined && a.language === b?.language && a.script === b.script;
}

const NAME_AND_WEIGHT = /([^\s,:;]+)(?:\s*;\s*q\s*=\s*([\d.]+))?/gi;

/** Reads a list of locales, with the weights of RFC 9110. Equal weights keep their order. */
export function parseRequest(
  request: string,
  identify: (name: string) => LocaleParts | undefined,
): Preferences {
  const items = Array.from(request.matchAll(NAME_AND_WEIGHT), ([, name = '', weight = '1']) => ({
    name,
    weight: Number.parseFloat(weight) || 0,
    locale: identify(name),
  })).sort((a, b) => b.weight - a.weight);
  const preferences: Preferences = { wanted: [], refused: [] };
  for (const { name, weight, locale } of items) {
    // A browser adds `zh` behind `zh-TW` by itself, and does not mean the simplified script by it.
    const first = items.find((item) => item.locale?.language === locale?.language);
    const changesScript = /^\w{2,3}$/.test(name) && first?.locale?.script !== locale?.script;
    if (weight === 0) preferences.refused.push(name);
    else if (!changesScript) preferences.wanted.push(name);
  }
  return preferences;
}
