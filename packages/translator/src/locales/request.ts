/** A locale, or several by preference: as an array, as in `LANGUAGE`, or an `Accept-Language` header. */
export type LocaleRequest = string | readonly string[] | null | undefined;

export interface Preferences {
  /** The names that the reader accepts, the best first. `*` stands for any other language. */
  wanted: string[];
  /** The names with the weight 0. */
  refused: string[];
}

const NAME_AND_WEIGHT = /([^\s,:;]+)(?:\s*;\s*q\s*=\s*([\d.]+))?/gi;

/** Reads a list of locales, with the weights of RFC 9110. Equal weights keep their order. */
export function parseRequest(request: string): Preferences {
  const items = Array.from(request.matchAll(NAME_AND_WEIGHT), ([, name, weight = '1']) => ({
    name: name!,
    weight: Number.parseFloat(weight) || 0,
  })).sort((a, b) => b.weight - a.weight);
  return {
    wanted: items.filter(({ weight }) => weight > 0).map(({ name }) => name),
    refused: items.filter(({ weight }) => weight === 0).map(({ name }) => name),
  };
}
