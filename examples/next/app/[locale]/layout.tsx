import { getTranslations } from 'lexipo/react/server';
import { catalogsFor } from 'lexipo/translator/mini';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { LOCALES, shop } from '../../shop';
import { Translated } from './translated';

type Props = { params: Promise<{ locale: string }>; children: ReactNode };

export default async function Layout({ params, children }: Props) {
  const { locale } = await params;
  if (!LOCALES.includes(locale)) notFound();
  const { direction } = await getTranslations(shop, locale);
  return (
    <html lang={locale} dir={direction}>
      <body>
        <Translated locale={locale} catalogs={await catalogsFor(shop, locale)}>
          {children}
        </Translated>
      </body>
    </html>
  );
}
