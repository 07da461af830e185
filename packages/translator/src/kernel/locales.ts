// The choice of a locale by language, script and region. The feature `localeMatching` knows more.
import { isPseudo, isSameWriting, type LocaleParts, wantedBy } from '../locales/request.js';
import { memoize } from '../memoize.js';
import { attempt } from '../warn.js';

/** Reads a BCP 47 tag, or a name such as `pt_BR` or `sr@latin`. */
export const identify = /* @__PURE__ */ memoize(1000, (name): LocaleParts | undefined =>
  attempt(() => {
    const tag = name.replace('@latin', '').replace(/_/g, '-');
    // The constructor replaces old codes, and `maximize` adds the likely script.
    const named = new Intl.Locale(tag, { script: name.includes('@latin') ? 'Latn' : undefined });
    const { language, script } = named.maximize();
    return { language, script, region: named.region, tag: `${named}` };
  }),
);

/**
 * For each requested locale: the catalogs of its region and language, or else of another region.
 */
export function match(
  request: string,
  available: readonly string[],
  nativeLanguage: string,
): string[] {
  const chosen = new Set<string>();
  for (const wanted of wantedBy(request, identify).map(identify)) {
    const readable = available.filter((name) => isSameWriting(wanted, identify(name)));
    for (const region of [wanted?.region, undefined]) {
      for (const name of readable) if (identify(name)?.region === region) chosen.add(name);
    }
    // The msgids are in this language, so the locales that are requested after it are not needed.
    if (isSameWriting(wanted, identify(nativeLanguage))) break;
    const other = readable.find((name) => !isPseudo(name));
    if (other && !readable.some((name) => chosen.has(name))) chosen.add(other);
  }
  return [...chosen];
}
