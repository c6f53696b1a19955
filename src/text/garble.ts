import type { Random } from "../../sim/kernel/random.ts";

const JUNK = [..."~{}|#%&@^`"];

/** A row as a noisy line delivers it: about one character in twelve is wrong, so it can still be made out. */
export function garble(row: string, random: Random): string {
  let untilHit = random.between(0, 11);
  return Array.from(row, (character) => {
    if (untilHit-- > 0) return character;
    untilHit = random.between(4, 18);
    return random.pick(JUNK);
  }).join("");
}
