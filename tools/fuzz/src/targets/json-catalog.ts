import { encodePo, parseJsonCatalog, parsePo, stringifyJson } from '@lexipo/core';
import { PO_SEEDS } from '../catalog-seeds.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: PO_SEEDS.map((text) => stringifyJson(parsePo(text), { pretty: false })),
  run(input) {
    encodePo(parseJsonCatalog(input));
  },
} satisfies FuzzTarget;
