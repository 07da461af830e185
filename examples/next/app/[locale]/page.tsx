import { getTranslations } from 'lexipo/react/server';
import Link from 'next/link';
import { Suspense } from 'react';
import { Feedback } from '../../feedback/feedback';
import { LOCALES, shop } from '../../shop';
import { Cart } from './cart';

export default async function Page({ params }: { params: Promise<{ locale: string }> }) {
  const { locale } = await params;
  const { __, __r } = await getTranslations(shop, locale);
  return (
    <main>
      <nav aria-label={__('Language')}>
        {LOCALES.map((tag) => (
          <Link key={tag} href={`/${tag}`} hrefLang={tag} lang={tag}>
            {new Intl.DisplayNames(tag, { type: 'language' }).of(tag)}{' '}
          </Link>
        ))}
      </nav>
      <h1>{__('Your cart')}</h1>
      <Cart />
      <p id="terms">
        {__r('Read the <link>terms</link> before you order.', {
          link: (text) => <a href="#terms">{text}</a>,
        })}
      </p>
      {/* The rest of the page works while this component waits for its catalog. */}
      <Suspense>
        <Feedback />
      </Suspense>
    </main>
  );
}
