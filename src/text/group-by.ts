/** Items with the same key together, in the order of first appearance. Node 20 has no `Map.groupBy`. */
export function groupBy<Item>(items: Iterable<Item>, key: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return [...groups.values()];
}
