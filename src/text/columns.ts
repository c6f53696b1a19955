import stringWidth from "string-width";

/** Rows of cells as aligned text. Numbers go to the right. */
export function columns(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths: number[] = [];
  const numeric: boolean[] = [];
  for (const row of rows) {
    row.forEach((cell, i) => {
      widths[i] = Math.max(widths[i] ?? 0, stringWidth(String(cell)));
      numeric[i] ||= typeof cell === "number";
    });
  }
  return rows.map((row) =>
    row
      .map((cell, i) => {
        const gap = " ".repeat((widths[i] ?? 0) - stringWidth(String(cell)));
        return numeric[i] ? gap + cell : cell + gap;
      })
      .join("  ")
      .trimEnd(),
  );
}
