import type { Translations } from '@lexipo/translator';

export function describeCart(t: Translations, name: string, count: number): string[] {
  return [
    t.__x('Welcome, {name}!', { name }),
    t.__nx('{_count} item in your cart', '{_count} items in your cart', count),
    // TRANSLATORS: a verb, on the button that sends the order
    t.__p('button', 'Order'),
  ];
}
