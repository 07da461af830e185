import { compileMo, encodePo, parseMo, parsePo } from '@lexipo/core';
import { PO_SEEDS } from '../catalog-seeds.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: PO_SEEDS.map((text) => compileMo(parsePo(text), { useFuzzy: true })),
  run(input) {
    const catalog = parseMo(input);
    encodePo(catalog);
    compileMo(catalog);
  },
} satisfies FuzzTarget;
