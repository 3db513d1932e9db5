/** Seeded choices, for the parity cases and the inputs of benchmarks. */

export interface Random {
  /** From 0 up to, and without, 1. */
  fraction(): number;
  /** From `minimum` to `maximum`, both included. */
  integer(minimum: number, maximum: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  list<Item>(length: number, make: (index: number) => Item): Item[];
  /** An object that has each of the options with the given probability, set to one of its values. */
  options<Choices extends Record<string, readonly unknown[]>>(
    choices: Choices,
    probability?: number,
  ): { [Name in keyof Choices]?: Choices[Name][number] };
}

/** Marsaglia's xorshift128. */
function createGenerator(seed: number): () => number {
  let [x, y, z, w] = [seed | 0, (seed / 2 ** 32) ^ 362436069, 521288629, 88675123];
  function next(): number {
    const mixed = x ^ (x << 11);
    x = y;
    y = z;
    z = w;
    w ^= (w >>> 19) ^ mixed ^ (mixed >>> 8);
    return w >>> 0;
  }
  // Neighbouring seeds start alike.
  for (let round = 0; round < 64; round++) next();
  return next;
}

export function createRandom(seed: number): Random {
  const next = createGenerator(seed);
  const random: Random = {
    fraction: () => (next() * 2 ** 21 + (next() >>> 11)) / 2 ** 53,
    integer: (minimum, maximum) => minimum + Math.floor(random.fraction() * (maximum - minimum + 1)),
    chance: (probability) => random.fraction() < probability,
    pick: (items) => items[random.integer(0, items.length - 1)],
    list: (length, make) => Array.from({ length }, (_, index) => make(index)),
    options(choices, probability = 0.5) {
      const names = Object.keys(choices).filter(() => random.chance(probability));
      return Object.fromEntries(names.map((name) => [name, random.pick(choices[name])])) as object;
    },
  };
  return random;
}
