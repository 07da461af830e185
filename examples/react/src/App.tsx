import { TranslationProvider, useTranslations } from '@lexipo/react';
import { type ReactNode, startTransition, useEffect, useState } from 'react';
import { Cart } from './Cart.js';
import { LANGUAGES, shop } from './i18n.js';

function LanguagePicker({ onPick }: { onPick: (locale: string) => void }): ReactNode {
  const { __, locale, direction } = useTranslations();
  useEffect(() => {
    document.documentElement.lang = locale;
    document.documentElement.dir = direction;
  }, [locale, direction]);

  return (
    <select aria-label={__('Language')} value={locale} onChange={(e) => onPick(e.target.value)}>
      {Object.entries(LANGUAGES).map(([tag, name]) => (
        <option key={tag} value={tag} lang={tag}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function App(): ReactNode {
  const [locales, setLocales] = useState(navigator.languages);
  // In a transition, the old language stays on the screen until the new one has arrived.
  const pick = (locale: string): void => startTransition(() => setLocales([locale]));
  return (
    <TranslationProvider domain={shop} locale={locales} suspense>
      <LanguagePicker onPick={pick} />
      <Cart />
    </TranslationProvider>
  );
}
