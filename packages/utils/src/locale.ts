/** The parts of a locale's name, each in its usual case. */
export interface Locale {
  /** `nl`; also `C` or `POSIX`. */
  language: string;
  /** `Hant` */
  script?: string;
  /** `BE` or `419` */
  territory?: string;
  /** `valencia`, in a BCP 47 tag. */
  variant?: string;
  /** `utf-8` */
  codeset?: string;
  /** `euro` or `latin`, after the `@`. */
  modifier?: string;
}

// Language, script, territory, variant, BCP 47 extensions (which choose no catalog), codeset, modifier.
const LOCALE =
  /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?(?:[-_](\w{4,8}))?(?:-\w-[\w-]+)?(?:\.([\w-]+))?(?:@([\w-]+))?$/i;

/** Reads a POSIX name (`nl_BE.utf-8@euro`) or a BCP 47 tag (`zh-Hant-TW`), in any case. */
export function parseLocale(text: string): Locale | undefined {
  const neutral = /^(?:c|posix)(?=[.@]|$)/i.exec(text)?.[0];
  const name = neutral ? `und${text.slice(neutral.length)}` : text;
  const [, language, script, territory, variant, codeset, modifier] = LOCALE.exec(name) ?? [];
  if (!language) return undefined;
  return {
    language: neutral?.toUpperCase() ?? language.toLowerCase(),
    script: script && script.charAt(0).toUpperCase() + script.slice(1).toLowerCase(),
    territory: territory?.toUpperCase(),
    variant,
    codeset: codeset?.toLowerCase(),
    modifier,
  };
}
