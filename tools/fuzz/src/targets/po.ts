import { deepStrictEqual, ok } from 'node:assert';
import { compileMo, encodePo, parsePo, stringifyPo } from '@lexipo/core';
import { compilePoToMo } from '@lexipo/core/node';
import { PO_SEEDS } from '../catalog-seeds.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [...PO_SEEDS, Buffer.from(`\ufeff${PO_SEEDS[1]}`, 'utf16le')],
  run(input) {
    const catalog = parsePo(input, { tolerant: true });
    ok(Buffer.compare(encodePo(catalog), input) === 0, 'not written back unchanged');
    const reformatted = stringifyPo(parsePo(input), { reformat: true });
    const copy = parsePo(reformatted, { tolerant: true, charset: catalog.charset });
    deepStrictEqual(copy.toMap(), catalog.toMap(), 'messages differ after reformatting');
    const quick = compilePoToMo(input);
    if (quick) deepStrictEqual(quick, compileMo(catalog), 'the quick compiler differs');
  },
} satisfies FuzzTarget;
