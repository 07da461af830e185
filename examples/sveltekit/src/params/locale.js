import { LOCALES } from '$lib/shop.js';

export const match = (param) => LOCALES.includes(param);
