import { Violation } from "./invariants.ts";

/**
 * Judges one set_line_config by rule 16. `before` and `after` give each line's destiny by name;
 * `mayFail` says whether a line has a fault that the hardware would report.
 */
export function checkRequest({ lines, state, exact, returned, counts }, before, after, mayFail) {
  const wrong = (name) =>
    new Violation("requests", `${name} was to be ${before.get(name)} and is to be ${after.get(name)}`);
  for (const [name, was] of before) {
    const is = after.get(name);
    let allowed = [state];
    if (!lines.includes(name)) allowed = [was];
    else if (returned) allowed = was === "disabled" ? ["off-hook", "on-hook"] : [was];
    else if (was === "disabled" && !exact) allowed = [was];
    else if (counts) allowed = ["on-hook", "off-hook", counts.disabled && "disabled"];
    if (!allowed.includes(is) && !(is === "disabled" && lines.includes(name) && mayFail(name)))
      throw wrong(name);
  }
  if (!counts || lines.some(mayFail)) return;
  const count = (destinies, wanted) => lines.filter((name) => destinies.get(name) === wanted).length;
  for (const [wanted, n] of Object.entries(counts)) {
    const goal = wanted === "disabled" ? Math.max(n, count(before, wanted)) : n;
    if (count(after, wanted) !== goal)
      throw new Violation("requests", `${count(after, wanted)} lines are ${wanted}, not ${goal}`);
  }
}
