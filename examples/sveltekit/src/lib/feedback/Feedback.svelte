<!-- A component for any application. It has its own catalogs, and takes only the locale. -->
<script>
import { useTranslations } from 'lexipo/svelte';
import { feedback } from './domain.js';

const { __ } = useTranslations(feedback);
let isSent = $state(false);
</script>

<button type="button" id="feedback" onclick={() => (isSent = true)}>
  {isSent ? __('Thank you') : __('This page was helpful')}
</button>
