/// <reference types="@lexipo/unplugin/client" />
import { catalogTranslator, textdomain } from '@lexipo/translator';
import ja from '../locale/shop/ja.po';
import nl from '../locale/shop/nl.po';
import pl from '../locale/shop/pl.po';
import { describeCart } from '../src/cart.js';

const shop = textdomain('shop', { translator: catalogTranslator({ ja, nl, pl }) });

const language = document.querySelector<HTMLSelectElement>('#language')!;
const count = document.querySelector<HTMLInputElement>('#count')!;
const outputs = document.querySelectorAll('#welcome, #cart, #order');

function show(): void {
  const texts = describeCart(shop.forLocale(language.value), 'Ada', Number(count.value));
  document.documentElement.lang = language.value;
  outputs.forEach((output, index) => {
    output.textContent = texts[index]!;
  });
}

document.addEventListener('input', show);
show();
