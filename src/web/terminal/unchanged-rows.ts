/**
 * xterm.js makes every row afresh for each of Ink's frames, and laying them all out again is much of the
 * time from a key to its echo. This makes each row keep its children when the new ones are the same.
 */
export function keepUnchangedRows(grid: HTMLElement, count: number): void {
  const rows = grid.querySelectorAll(".xterm-rows > div");
  if (rows.length !== count)
    throw new Error("xterm.js no longer keeps its rows where keepUnchangedRows looks");
  for (const row of rows) {
    row.replaceChildren = (...fresh: Node[]): void => {
      const { childNodes } = row;
      const isSame =
        fresh.length === childNodes.length && fresh.every((node, i) => node.isEqualNode(childNodes.item(i)));
      if (!isSame) Element.prototype.replaceChildren.apply(row, fresh);
    };
  }
}
