import { feedback } from '$lib/feedback/domain.js';

// Svelte does not wait while it renders, so the server and the browser load this catalog first.
export async function load({ params: { locale } }) {
  await feedback.load(locale);
}
