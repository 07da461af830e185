<script>
import { useTranslations } from 'lexipo/svelte';
import Rich from 'lexipo/svelte/Rich.svelte';
import Feedback from '$lib/feedback/Feedback.svelte';

const PRICE = 617.25;
const { __, __nx, __r, __x } = useTranslations();
let count = $state(1);
</script>

{#snippet link(children)}<a href="#terms">{@render children()}</a>{/snippet}

<h1>{__('Your cart')}</h1>
<button type="button" id="count" onclick={() => count++}>
  {__nx('{_count} item', '{_count} items', count)}
</button>
<p id="total">{__x('Total: {sum CURRENCY(EUR)}', { sum: count * PRICE })}</p>
<p id="terms"><Rich text={__r('Read the <link>terms</link> before you order.', { link })} /></p>
<Feedback />
