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

/** The emulator's screen as SVG shapes, backgrounds first. */
export function shapesOf(terminal, theme = DARK) {
  const { active } = terminal.buffer;
  const at = (x, y) => `x="${+(MARGIN + x * CELL).toFixed(1)}" y="${MARGIN + y}"`;
  const [grounds, texts] = [[], []];
  for (let y = 0; y < terminal.rows; y++) {
    const runs = runsOf(active.getLine(active.baseY + y), terminal.cols, theme);
    for (const { x, text, width, colour, ground, bold, dim, inverse } of runs) {
      const length = (cells) => +(cells * CELL).toFixed(1);
      if (inverse || ground)
        grounds.push(
          `<rect ${at(x, y * ROW)} width="${length(width)}" height="${ROW}" fill="${inverse ? colour : ground}"/>`,
        );
      const fill = inverse ? theme.background : colour;
      const style = `${fill === theme.foreground ? "" : ` fill="${fill}"`}${bold ? ' font-weight="bold"' : ""}${dim ? ' opacity=".6"' : ""}`;
      // A shape for each stretch between wide gaps, so that one which stays the same can be kept in a film.
      for (const { 0: words, index } of text.matchAll(/\S+( \S+)*/g)) {
        const cells = words === text ? width : words.length;
        const escaped = words.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
        texts.push(
          `<text ${at(x + index, y * ROW + 14)}${cells > 1 ? ` textLength="${length(cells)}"` : ""}${style}>${escaped}</text>`,
        );
      }
    }
  }
  return [
    ...grounds,
    ...texts,
    `<rect ${at(active.cursorX, active.cursorY * ROW)} width="2" height="${ROW}"/>`,
  ];
}

export function svgOf({ cols, rows }, content, theme = DARK) {
  const [width, height] = [Math.ceil(cols * CELL) + 2 * MARGIN, rows * ROW + 2 * MARGIN];
  const size = `width="${width}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14" fill="${theme.foreground}">
<rect ${size} rx="6" fill="${theme.background}"/>
${content.join("\n")}
</svg>
`;
}

/** The emulator's screen as an SVG picture. */
export function picture(terminal, theme = DARK) {
  return svgOf(terminal, shapesOf(terminal, theme), theme);
}
