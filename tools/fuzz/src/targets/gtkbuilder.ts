import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    '<?xml version="1.0"?><!DOCTYPE interface [<!ENTITY a "b">]><interface><!-- c --><p translatable="yes" context="d">e &amp; &a;<![CDATA[f]]></p></interface>',
  ],
  run: (input) => exerciseScanner('gtkbuilder', input),
} satisfies FuzzTarget;
