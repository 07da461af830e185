import { identify } from '../locales/identify.js';
import { isRefused, preferencesOf, wantedBeforeMsgids } from '../locales/negotiate.js';
import { isSameWriting } from '../locales/request.js';
import type { Settings } from '../settings.js';
import { textOf, warn } from '../warn.js';
import type { LocaleTable } from './translator.js';

/** A program's own translator cannot list its locales, so it is asked for each requested one. */
export function askTranslator(
  domain: string,
  { nativeLanguage = 'en', onDiagnostic, translator }: Settings,
  request: string,
): { tables: LocaleTable[]; hasFailed: boolean } {
  const preferences = preferencesOf(request);
  const tables: LocaleTable[] = [];
  let hasFailed = false;
  for (const wanted of wantedBeforeMsgids(preferences, nativeLanguage)) {
    const reader = identify(wanted);
    const suits = ([name]: LocaleTable): boolean => {
      const offer = identify(name);
      if (!offer) return true;
      const isOtherScript = offer.language === reader?.language && !isSameWriting(reader, offer);
      return !isOtherScript && !isRefused(preferences, offer);
    };
    try {
      tables.push(...(translator?.load(domain, wanted, onDiagnostic) ?? []).filter(suits));
    } catch (error) {
      hasFailed = true;
      warn(onDiagnostic, 'translator-load-failed', `cannot load ${wanted}: ${textOf(error)}`);
    }
  }
  return { tables, hasFailed };
}
