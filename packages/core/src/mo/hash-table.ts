import type { GnuVersion } from '../gnu-version.js';

function isOddPrime(candidate: number): boolean {
  for (let divisor = 3; divisor * divisor <= candidate; divisor += 2) {
    if (candidate % divisor === 0) return false;
  }
  return true;
}

/** msgfmt's choice: a prime that leaves a third free. Before 1.0, only one message gets 3 slots. */
export function hashTableSize(count: number, gnuVersion: GnuVersion): number {
  if (count <= (gnuVersion === '1.0' ? 2 : 1)) return 3;
  let size = Math.max(5, Math.floor((count * 4) / 3) | 1);
  while (!isOddPrime(size)) size += 2;
  return size;
}

/** The PJW hash of the bytes from `start` to the next NUL. */
function hashOf(bytes: Uint8Array, start: number): number {
  let hash = 0;
  for (let at = start, byte = bytes[at]!; byte !== 0; byte = bytes[++at]!) {
    hash = (hash << 4) + byte;
    const overflow = hash & 0xf0000000;
    hash ^= overflow ^ (overflow >>> 24);
  }
  return hash;
}

/**
 * Each slot holds a message's number, from 1. A collision steps on by a second hash.
 * `originals` is the table of (length, offset) pairs.
 */
export function fillHashTable(slots: Uint32Array, bytes: Uint8Array, originals: Uint32Array): void {
  const size = slots.length;
  for (let index = 0; 2 * index < originals.length; index++) {
    const hash = hashOf(bytes, originals[2 * index + 1]!);
    const step = 1 + (hash % (size - 2));
    let slot = hash % size;
    while (slots[slot] !== 0) slot = (slot + step) % size;
    slots[slot] = index + 1;
  }
}
