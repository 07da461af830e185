import { parseLocale } from '@lexipo/utils';
import { memoize } from '../memoize.js';
import { attempt } from '../warn.js';
import { type LocaleParts, wantedBy } from './request.js';

/** All that the full matching of locales tells apart in a name. */
export interface Identity extends LocaleParts {
  name: string;
  namesScript: boolean;
  /** The region that is named, or else the language's usual one. */
  likelyRegion: string | undefined;
  /** A BCP 47 variant or a POSIX modifier, such as `valencia`; empty if there is none. */
  variant: string;
  codeset: string | undefined;
}

/** How POSIX modifiers spell scripts. One may follow a variant, as in `sr@ijekavianlatin`. */
const SCRIPT_MODIFIERS: readonly [RegExp, string][] = [
  [/(lati?n|iqtelif)$/, 'Latn'],
  [/cyr(illic|l)$/, 'Cyrl'],
  [/deva(nagari)?$/, 'Deva'],
  [/arab(ic)?$/, 'Arab'],
  [/hans$/, 'Hans'],
  [/hant$/, 'Hant'],
];

function identityOf(name: string): Identity | undefined {
  const parts = parseLocale(name);
  if (!parts) return undefined;
  const modifier = (parts.modifier ?? parts.variant ?? '').toLowerCase();
  const [spelling, modifierScript] = SCRIPT_MODIFIERS.find(([end]) => end.test(modifier)) ?? [];
  const script = parts.script ?? modifierScript;
  const isNeutral = parts.language === 'C' || parts.language === 'POSIX';
  if (isNeutral) return undefined;
  // The constructor replaces old codes, and `maximize` adds the likely script and region.
  const named = new Intl.Locale(parts.language, { script, region: parts.territory });
  const likely = named.maximize();
  const variant = spelling ? modifier.replace(spelling, '') : modifier;
  const isRegistered = parts.variant !== undefined || variant === 'valencia';
  const withVariant = isRegistered && attempt(() => new Intl.Locale(`${named}-${variant}`));
  return {
    name,
    // CLDR keeps both codes of Norwegian Bokmål, and matches them as one.
    language: named.language === 'no' ? 'nb' : named.language,
    script: likely.script,
    namesScript: script !== undefined,
    region: named.region,
    likelyRegion: likely.region,
    variant,
    codeset: parts.codeset,
    tag: `${withVariant || named}`,
  };
}

/** Undefined for a name that is no language's, such as `C` or `*`. */
export const identify = /* @__PURE__ */ memoize(1000, (name) => attempt(() => identityOf(name)));

/** The BCP 47 tag of the first locale in a request. */
export const firstTagOf = /* @__PURE__ */ memoize(
  500,
  (request) => wantedBy(request, identify).map(identify).find(Boolean)?.tag,
);
