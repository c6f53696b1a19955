import { Unicode11Addon } from "@xterm/addon-unicode11";
import { type ITheme, Terminal as Xterm } from "@xterm/xterm";
import { SMALLEST } from "../../../components/sizes.ts";
import { makeTheme } from "../../../components/theme.ts";
import { element } from "../elements.ts";
import { ringBell } from "./bell.ts";
import { shareKeys } from "./keys.ts";
import { reportMouse } from "./mouse.ts";
import { PageTerminal } from "./page-terminal.ts";
import { keepUnchangedRows } from "./unchanged-rows.ts";

export const COLOUR_DEPTH = 8;
const SMALLEST_TYPE = 5;

/** xterm.js, as large as the window lets it be, in the system's light or dark scheme. */
export class ScreenTerminal extends PageTerminal {
  private readonly box = element("screen");
  private readonly xterm: Xterm;
  private readonly grid: HTMLElement;
  private wantedType: number;

  constructor(typeSize: number) {
    super();
    this.wantedType = typeSize;
    this.xterm = new Xterm({
      allowProposedApi: true,
      convertEol: true,
      scrollback: 0,
      fontFamily: style("font"),
      fontSize: typeSize,
      theme: theme(),
    });
    const { xterm } = this;
    xterm.loadAddon(new Unicode11Addon());
    xterm.unicode.activeVersion = "11";
    xterm.open(this.box);
    xterm.textarea?.setAttribute(
      "aria-label",
      "Console. With a screen reader, press Control M and choose Plain console",
    );
    this.grid = this.box.querySelector(".xterm-screen") as HTMLElement;
    xterm.onData((text) => this.send(text));
    xterm.onBell(ringBell);
    shareKeys(xterm);
    reportMouse(xterm, this.grid);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
      xterm.options.theme = theme();
    });
    // Zooming changes the box's size too.
    new ResizeObserver(() => this.fit()).observe(this.box);
  }

  size(): { width: number; height: number } {
    return { width: this.xterm.cols, height: this.xterm.rows };
  }

  write(text: string): void {
    this.xterm.write(text);
  }

  focus(): void {
    this.xterm.focus();
  }

  setVisible(visible: boolean): void {
    this.box.hidden = !visible;
  }

  setTypeSize(size: number): number {
    this.wantedType = size;
    return this.fit();
  }

  /** Takes the largest type, up to the size wanted, in which the smallest console fits. */
  private fit(): number {
    const { xterm, box } = this;
    let type = this.wantedType;
    if (box.hidden) return type;
    let room = this.roomAt(type);
    while ((room.width < SMALLEST.width || room.height < SMALLEST.height) && type > SMALLEST_TYPE) {
      const share = Math.min(room.width / SMALLEST.width, room.height / SMALLEST.height);
      type = Math.max(SMALLEST_TYPE, Math.min(type - 1, Math.ceil(type * share)));
      room = this.roomAt(type);
    }
    if (room.width !== xterm.cols || room.height !== xterm.rows) {
      xterm.resize(room.width, room.height);
      keepUnchangedRows(this.grid, room.height);
      this.listener?.resized();
    }
    return type;
  }

  private roomAt(type: number): { width: number; height: number } {
    const { xterm, box, grid } = this;
    xterm.options.fontSize = type;
    const cells = (space: number, used: number, count: number): number =>
      Math.max(2, Math.floor((space * count) / used) || 0);
    return {
      // The grid's width is rounded, so a pixel is left over.
      width: cells(box.clientWidth - 2, grid.offsetWidth, xterm.cols),
      height: cells(box.clientHeight, grid.offsetHeight, xterm.rows),
    };
  }
}

function style(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** The console's colours suit any background, and so none well. Its 256 are swapped for the scheme's own. */
function theme(): ITheme {
  const [background, foreground] = [style("paper"), style("ink")];
  const extendedAnsi: string[] = [];
  // What is typed on paper is black on white in either scheme.
  const { paper: _, ...tones } = makeTheme({ colours: COLOUR_DEPTH }).colours;
  for (const [tone, colour] of Object.entries(tones)) {
    extendedAnsi[Number(/\((\d+)/.exec(colour)?.[1]) - 16] = style(tone);
  }
  const selectionBackground = style("selection");
  return {
    background,
    foreground,
    cursor: foreground,
    cursorAccent: background,
    selectionBackground,
    extendedAnsi,
  };
}
