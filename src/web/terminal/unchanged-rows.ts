/**
 * xterm.js makes every row afresh for each of Ink's frames, and laying them all out again is much of the
 * time from a key to its echo. This makes each row keep its children when the new ones are the same.
 */
export function keepUnchangedRows(grid: HTMLElement): void {
  const rows = grid.querySelector(".xterm-rows");
  if (!rows?.firstElementChild)
    throw new Error("xterm.js no longer keeps its rows where keepUnchangedRows looks");
  const patchAll = (): void => {
    for (const row of rows.children) row.replaceChildren = replaceIfChanged;
  };
  patchAll();
  // While it is out of sight, xterm.js puts off adding the rows that a resize calls for.
  new MutationObserver(patchAll).observe(rows, { childList: true });
}

function replaceIfChanged(this: Element, ...fresh: Node[]): void {
  const { childNodes } = this;
  const isSame =
    fresh.length === childNodes.length && fresh.every((node, i) => node.isEqualNode(childNodes.item(i)));
  if (!isSame) Element.prototype.replaceChildren.apply(this, fresh);
}
