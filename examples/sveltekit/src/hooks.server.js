import { redirect } from '@sveltejs/kit';
import { shop } from '$lib/shop.js';

export async function handle({ event, resolve }) {
  if (event.url.pathname === '/') {
    redirect(307, `/${shop.negotiate(event.request.headers.get('accept-language') || 'en')}`);
  }
  const request = event.params.locale ?? 'en';
  await shop.load(request);
  const { locale, direction } = shop.forLocale(request);
  return resolve(event, {
    transformPageChunk: ({ html }) =>
      html.replace('<html lang="en">', `<html lang="${locale}" dir="${direction}">`),
  });
}
