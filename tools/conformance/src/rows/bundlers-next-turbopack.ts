import { nextRows } from '../bundlers/next.js';
import type { Row } from '../row.js';

export default function bundlersNext(): Promise<Row[]> {
  return nextRows('turbopack');
}
