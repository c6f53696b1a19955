import { Unicode11Addon } from "@xterm/addon-unicode11";
import { type ITheme, Terminal as Xterm } from "@xterm/xterm";
import { type Size, SMALLEST } from "../../../components/sizes.ts";
import { makeTheme } from "../../../components/theme.ts";
import { ROWS_ON_PAD } from "../../console/touch/pad.ts";
import { element } from "../elements.ts";
import { ringBell } from "./bell.ts";
import { shareKeys } from "./keys.ts";
import { reportMouse } from "./mouse.ts";
import { PageTerminal } from "./page-terminal.ts";
import { keepUnchangedRows } from "./unchanged-rows.ts";

export const COLOUR_DEPTH = 8;
const SMALLEST_TYPE = 5;
/** The smallest that reads well in the hand. */
export const PHONE_TYPE = 14;
/** In CSS pixels: a width that does not hold 40 columns of that type, and what each letter then gives up. */
const TIGHT = 344;
const CLOSER = 0.6;

/** xterm.js, as large as the window lets it be, in the system's light or dark scheme. */
export class ScreenTerminal extends PageTerminal {
  private readonly box = element("screen");
  private readonly xterm: Xterm;
  private readonly grid: HTMLElement;
  private wantedType: number;
  private hasPad = false;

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
    keepUnchangedRows(this.grid);
    shareKeys(xterm);
    reportMouse(xterm, this.grid);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
      xterm.options.theme = theme();
    });
    // Zooming changes the box's size too. The grid catches up late if it was resized while out of sight.
    const observer = new ResizeObserver(() => this.fit());
    observer.observe(this.box);
    observer.observe(this.grid);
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

  /** The pad takes the typing, so a tap must not bring up a keyboard for xterm.js. */
  setPad(hasPad: boolean): void {
    this.hasPad = hasPad;
    (this.xterm.textarea as HTMLTextAreaElement).disabled = hasPad;
  }

  /** Takes the largest type, up to the size wanted, in which the smallest console fits. */
  private fit(): number {
    const { xterm, box } = this;
    let type = this.wantedType;
    // The plain console or a dialogue for touch has taken its place.
    if (box.clientWidth === 0) return type;
    const least = { ...SMALLEST, height: SMALLEST.height - (this.hasPad ? ROWS_ON_PAD : 0) };
    // Type that shrank for a phone's keyboard could not be read, so there the top rows go out of sight instead.
    const roomFor = (size: number): Size => {
      const room = this.roomAt(size);
      return this.hasPad ? { ...room, height: Math.max(room.height, least.height) } : room;
    };
    let room = roomFor(type);
    while ((room.width < least.width || room.height < least.height) && type > SMALLEST_TYPE) {
      const share = Math.min(room.width / least.width, room.height / least.height);
      type = Math.max(SMALLEST_TYPE, Math.min(type - 1, Math.ceil(type * share)));
      room = roomFor(type);
    }
    if (room.width !== xterm.cols || room.height !== xterm.rows) {
      xterm.resize(room.width, room.height);
      this.listener?.resized();
    }
    return type;
  }

  private roomAt(type: number): Size {
    const { xterm, box, grid } = this;
    xterm.options.fontSize = type;
    // The narrowest phones keep their type by setting it closer. This is in the device's own pixels.
    const isTight = this.hasPad && type <= PHONE_TYPE && box.clientWidth < TIGHT;
    xterm.options.letterSpacing = isTight ? -Math.ceil(devicePixelRatio * CLOSER) : 0;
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
