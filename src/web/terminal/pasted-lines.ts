/** A text field would join the lines of a pasted script. `take` gets the whole ones, and what is left after them. */
export function takePastedLines(
  field: HTMLInputElement,
  take: (lines: string[], rest: string) => void,
): void {
  field.addEventListener("paste", (event) => {
    const lines = (field.value + (event.clipboardData?.getData("text") ?? "")).split(/\r\n?|\n/);
    if (lines.length === 1) return;
    event.preventDefault();
    take(lines.slice(0, -1), lines.at(-1) ?? "");
  });
}
