const [CELL, ROW, MARGIN] = [8.4, 18, 12];

export const DARK = { background: "#14171c", foreground: "#d8dee6" };
export const LIGHT = { background: "#ffffff", foreground: "#1c2026" };

/** `layer` is Fg or Bg. */
function colourOf(cell, layer, fallback) {
  const colour = cell[`get${layer}Color`]();
  if (cell[`is${layer}RGB`]()) return `#${colour.toString(16).padStart(6, "0")}`;
  if (!cell[`is${layer}Palette`]() || colour < 16) return fallback;
  return `rgb(${[36, 6, 1].map((step) => [0, 95, 135, 175, 215, 255][Math.floor((colour - 16) / step) % 6]).join(",")})`;
}

/** Neighbouring cells of one style, each run either all ASCII or a single other character. */
function runsOf(line, columns, { foreground }) {
  const runs = [];
  for (let x = 0; x < columns; x++) {
    const cell = line.getCell(x);
    const text = cell.getChars() || " ";
    const style = {
      colour: colourOf(cell, "Fg", foreground),
      ground: colourOf(cell, "Bg", null),
      bold: !!cell.isBold(),
      dim: !!cell.isDim(),
      inverse: !!cell.isInverse(),
    };
    const key = JSON.stringify([style, /^[ -~]$/.test(text) || text]);
    const last = runs.at(-1);
    if (cell.getWidth() === 0) last.width++;
    else if (last?.key === key) Object.assign(last, { text: last.text + text, width: last.width + 1 });
    else runs.push({ key, x, text, width: 1, ...style });
  }
  return runs;
}

/** The emulator's screen as an SVG picture. */
export function picture(terminal, theme = DARK) {
  const { active } = terminal.buffer;
  const at = (x, y) => `x="${(MARGIN + x * CELL).toFixed(1)}" y="${MARGIN + y}"`;
  const shapes = [];
  for (let y = 0; y < terminal.rows; y++) {
    for (const { x, text, width, colour, ground, bold, dim, inverse } of runsOf(
      active.getLine(active.baseY + y),
      terminal.cols,
      theme,
    )) {
      const length = (width * CELL).toFixed(1);
      if (inverse || ground)
        shapes.push(
          `<rect ${at(x, y * ROW)} width="${length}" height="${ROW}" fill="${inverse ? colour : ground}"/>`,
        );
      if (text.trim() === "") continue;
      const style = `fill="${inverse ? theme.background : colour}"${bold ? ' font-weight="bold"' : ""}${dim ? ' opacity=".6"' : ""}`;
      const escaped = text
        .replaceAll("&", "&amp;")
        .replaceAll("<", "&lt;")
        .replaceAll(">", "&gt;")
        .replaceAll(" ", "\u00a0");
      shapes.push(`<text ${at(x, y * ROW + 14)} textLength="${length}" ${style}>${escaped}</text>`);
    }
  }
  shapes.push(
    `<rect ${at(active.cursorX, active.cursorY * ROW)} width="2" height="${ROW}" fill="${theme.foreground}"/>`,
  );
  const size = `width="${Math.ceil(terminal.cols * CELL) + 2 * MARGIN}" height="${terminal.rows * ROW + 2 * MARGIN}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14">
<rect ${size} rx="6" fill="${theme.background}"/>
${shapes.join("\n")}
</svg>
`;
}
