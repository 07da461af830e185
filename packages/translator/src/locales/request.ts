/** A locale, or several by preference: as an array, as in `LANGUAGE`, or an `Accept-Language` header. */
export type LocaleRequest = string | readonly string[] | null | undefined;

/** What a locale's name means, however it is spelt. */
export interface LocaleParts {
  /** Today's code: `he` for `iw`. */
  language: string;
  /** The one that is named, or else the one that language and region imply. */
  script: string | undefined;
  region: string | undefined;
  /** The BCP 47 tag, which `Intl` accepts. */
  tag: string;
}

/** `en-XA` and `ar-XB` are for testing, and serve only those who ask for them. */
export const isPseudo = (name: string): boolean => /[-_]X[ABC]\b/i.test(name);

/** Whether whoever reads the one can read the other: they share language and script. */
export function isSameWriting(a: LocaleParts | undefined, b: LocaleParts | undefined): boolean {
  return a !== undefined && a.language === b?.language && a.script === b.script;
}

const NAME_AND_WEIGHT = /([^\s,:;]+)(?:\s*;\s*q\s*=\s*([\d.]+))?/gi;

/** The names in a list of locales, by their weights of RFC 9110. Equal weights keep their order. */
export function parseRequest(request: string): { name: string; weight: number }[] {
  return Array.from(request.matchAll(NAME_AND_WEIGHT), ([, name = '', weight = '1']) => ({
    name,
    weight: Number.parseFloat(weight) || 0,
  })).sort((a, b) => b.weight - a.weight);
}

/** The names that a reader accepts, the best first. `*` stands for any other language. */
export function wantedBy(
  request: string,
  identify: (name: string) => LocaleParts | undefined,
): string[] {
  const names = parseRequest(request)
    .filter(({ weight }) => weight > 0)
    .map(({ name }) => name);
  const locales = names.map(identify);
  return names.filter((name, index) => {
    // A browser adds `zh` behind `zh-TW` by itself, and does not mean the simplified script by it.
    const first = locales.find((other) => other?.language === locales[index]?.language);
    return name.length > 3 || first?.script === locales[index]?.script;
  });
}
