import { fail } from './diagnostic.js';

// Half of the longest string that V8 can hold, so that edited text still fits.
const MAX_INPUT_MEBIBYTES = 256;

export function checkInputSize(size: number, file?: string): void {
  if (size <= MAX_INPUT_MEBIBYTES * 2 ** 20) return;
  fail('input-too-large', `the input is larger than ${MAX_INPUT_MEBIBYTES} MiB`, { file });
}
