import { useTranslations } from '@lexipo/react';
import { type ReactNode, useState } from 'react';

const PRICE = 617.25;

export function Cart(): ReactNode {
  const { __, __nx, __r, __x } = useTranslations();
  const [count, setCount] = useState(1);
  return (
    <main>
      <h1>{__('Your cart')}</h1>
      <p id="count">{__nx('{_count NUMBER} bouquet', '{_count NUMBER} bouquets', count)}</p>
      <p id="total">{__x('Total: {sum CURRENCY(EUR)}', { sum: count * PRICE })}</p>
      <button type="button" onClick={() => setCount(count + 1)}>
        {__('Add one')}
      </button>
      <p id="terms">
        {__r('Read the <link>terms</link> before you order.', {
          link: (text) => <a href="#terms">{text}</a>,
        })}
      </p>
    </main>
  );
}
