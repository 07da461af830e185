import { fail } from './diagnostic.js';

// Half of the longest string that V8 can hold, so that edited text still fits.
const MAX_INPUT_MEBIBYTES = 256;

/**
 * Throws `input-too-large` for more than 256 MiB.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function checkInputSize(size: number, file?: string): void {
  if (size <= MAX_INPUT_MEBIBYTES * 2 ** 20) return;
  fail('input-too-large', `the input is larger than ${MAX_INPUT_MEBIBYTES} MiB`, { file });
}

/**
 * Throws `output-too-large` for more bytes than {@link checkInputSize} would let us read again.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function checkOutputSize(size: number, file?: string): void {
  if (size <= MAX_INPUT_MEBIBYTES * 2 ** 20) return;
  const message = `not written: it would be larger than the ${MAX_INPUT_MEBIBYTES} MiB that can be read again; split the catalog`;
  fail('output-too-large', message, { file });
}
