/** Gives a whole number from 0 up to, but without, `limit`. */
export type Random = (limit: number) => number;

export function seededRandom(seed: number): Random {
  let state = seed >>> 0;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

const TOKENS = [
  ...'"\'\\\n\r\0\x04{}[]()<>%$#|,:;=/ é\ufeff😀',
  ...['\r\n', '__proto__', 'constructor', '-1', '99999999999', '\\x', '\\377', '#~ ', 'null'],
].map((token) => Buffer.from(token));
const EDGE_WORDS = [0, 1, 0x7fffffff, 0x80000000, 0xfffffff0, 0xffffffff];

function mutateOnce(input: Buffer, seeds: readonly Buffer[], random: Random): Buffer {
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)]!;
  const at = random(input.length + 1);
  const end = Math.min(input.length, at + 1 + random(16));
  const splice = (until: number, insert: Uint8Array): Buffer =>
    Buffer.concat([input.subarray(0, at), insert, input.subarray(until)]);
  switch (random(8)) {
    case 0:
      return splice(at + 1, Uint8Array.of(random(256)));
    case 1:
      return splice(end, new Uint8Array());
    case 2:
      return random(4) === 0 ? input.subarray(0, at) : splice(at + 1, new Uint8Array());
    case 3: {
      const other = pick(seeds);
      const from = random(other.length);
      return splice(at, other.subarray(from, from + random(60)));
    }
    case 4: {
      // A long repeat finds deep recursion and quadratic patterns.
      const times = random(200) === 0 ? 3000 : 1 + random(4);
      return splice(at, Buffer.concat(Array(times).fill(input.subarray(at, end))));
    }
    case 5:
      return splice(at + 4, new Uint8Array(Uint32Array.of(pick(EDGE_WORDS)).buffer));
    default:
      return splice(at, pick(TOKENS));
  }
}

export function mutate(seeds: readonly Buffer[], random: Random): Buffer {
  let input = seeds[random(seeds.length)]!;
  for (let steps = 1 + random(4); steps > 0; steps--) input = mutateOnce(input, seeds, random);
  return input;
}
