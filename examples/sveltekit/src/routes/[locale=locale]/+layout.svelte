<script>
import { provideTranslations } from 'lexipo/svelte';
import { LOCALES, shop } from '$lib/shop.js';

const { data, children } = $props();
const t = provideTranslations({
  domain: shop,
  locale: () => data.locale,
  catalogs: () => data.catalogs,
  setsPageLocale: true,
});

$effect(() => {
  document.documentElement.lang = t.locale;
  document.documentElement.dir = t.direction;
});
</script>

<main>
  <nav aria-label={t.__('Language')}>
    {#each LOCALES as tag (tag)}
      <a href="/{tag}" hreflang={tag} lang={tag}>
        {new Intl.DisplayNames(tag, { type: 'language' }).of(tag)}
      </a>{' '}
    {/each}
  </nav>
  {@render children()}
</main>
