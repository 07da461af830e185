'use client';
import { useTranslations } from 'lexipo/react';
import { useState } from 'react';

const PRICE = 617.25;

export function Cart() {
  const { __nx, __x } = useTranslations();
  const [count, setCount] = useState(1);
  return (
    <>
      <button type="button" id="count" onClick={() => setCount(count + 1)}>
        {__nx('{_count} item', '{_count} items', count)}
      </button>
      <p id="total">{__x('Total: {sum CURRENCY(EUR)}', { sum: count * PRICE })}</p>
    </>
  );
}
