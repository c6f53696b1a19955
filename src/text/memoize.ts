/**
 * Remembers, for each object given first, the latest result and the other arguments that gave it. The function
 * must be pure, and its arguments immutable.
 */
export function memoize<First extends object, Rest extends unknown[], Result>(
  compute: (first: First, ...rest: Rest) => Result,
): (first: First, ...rest: Rest) => Result {
  const latest = new WeakMap<First, { rest: Rest; result: Result }>();
  return (first, ...rest) => {
    const known = latest.get(first);
    if (known?.rest.every((argument, i) => argument === rest[i])) return known.result;
    const result = compute(first, ...rest);
    latest.set(first, { rest, result });
    return result;
  };
}
