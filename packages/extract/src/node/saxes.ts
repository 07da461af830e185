import { createRequire } from 'node:module';
import type { SaxesParser } from 'saxes';

/** Only those who scan XML load the parser. It reads no DTD, so it fetches and expands nothing. */
export function createXmlParser(): SaxesParser<{ position: false; xmlns: false }> {
  const saxes: typeof import('saxes') = createRequire(import.meta.url)('saxes');
  return new saxes.SaxesParser({ position: false, xmlns: false });
}
