import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** One named stream of random numbers. Streams of one seed are independent, so using one never shifts another. */
export class Random {
  private readonly generator: { next(): number };

  constructor(seed: number, name: string) {
    const key = `${seed}/${name}`;
    this.generator = xoroshiro128plusFromState([1, 2, 3, 4].map((word) => hash(key, word)));
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return ((this.generator.next() >>> 0) + 0.5) / 2 ** 32;
  }

  exponential(mean: number): number {
    return -mean * Math.log(this.uniform());
  }

  between(least: number, most: number): number {
    return Math.round(least + this.uniform() * (most - least));
  }

  pick<T>(choices: readonly T[]): T | undefined {
    return choices[Math.floor(this.uniform() * choices.length)];
  }
}

// The generator's own seeding gives neighbouring seeds nearly the same first draws.
function hash(key: string, word: number): number {
  let state = Math.imul(word, 0x9e3779b9);
  for (let i = 0; i < key.length; i++) {
    state = Math.imul(state ^ key.charCodeAt(i), 0x85ebca6b);
    state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
    state ^= state >>> 16;
  }
  return state;
}
