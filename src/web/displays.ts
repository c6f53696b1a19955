import type { Display } from "../console/console.ts";
import { element } from "./elements.ts";
import type { PageStorage } from "./platform/storage.ts";
import { letterOf } from "./terminal/keys.ts";
import type { PageTerminal } from "./terminal/page-terminal.ts";
import { PaperTerminal } from "./terminal/paper-terminal.ts";
import { COLOUR_DEPTH, PHONE_TYPE, ScreenTerminal } from "./terminal/screen-terminal.ts";
import { mention, setButton } from "./toolbar.ts";
import { PagePad } from "./touch/page-pad.ts";
import { followViewport, TOUCH } from "./touch/viewport.ts";

/** In CSS pixels, and not in proportion to the window, which would undo the browser's zoom. */
const TYPE_SIZES = [10, 12, 14, 16, 18, 21, 24, 28, 32, 38, 44, 52, 64, 76];
/** In CSS pixels, across the shorter side. */
const TABLET = 600;

/** For the window as it is when the page opens. */
function usualType(): number {
  if (TOUCH.matches && Math.min(screen.width, screen.height) < TABLET) return PHONE_TYPE;
  const room = Math.min(innerWidth / 16, innerHeight / 8);
  return room >= 110 ? 21 : room >= 92 ? 18 : 16;
}

/** The full-screen terminal or the plain one, and the size of its type, as the user last had them. */
export class Displays {
  private readonly storage: PageStorage;
  private readonly screen: ScreenTerminal;
  private readonly paper = new PaperTerminal();
  private readonly touchPad = new PagePad();
  private plain: boolean;
  private type: number;

  constructor(storage: PageStorage, plain: boolean, onChange: () => void) {
    this.storage = storage;
    if (plain) storage.write("plain", "true");
    this.plain = storage.read("plain") === "true";
    this.type = TYPE_SIZES.find((size) => String(size) === storage.read("type")) ?? usualType();
    this.screen = new ScreenTerminal(this.type);
    followViewport();
    this.apply();
    const change = (): void => {
      this.apply();
      onChange();
      this.focus();
    };
    // A tablet's keyboard may bring a pointer with it, and take it away again.
    TOUCH.addEventListener("change", change);
    setButton("smaller", () => this.resize(-1));
    setButton("larger", () => this.resize(1));
    setButton("plain", () => {
      this.plain = !this.plain;
      storage.write("plain", String(this.plain));
      change();
    });
    this.shareFocus();
  }

  get terminal(): PageTerminal {
    return this.plain ? this.paper : this.screen;
  }

  /** The full-screen console has one on a touch screen. */
  get pad(): PagePad | undefined {
    return TOUCH.matches && !this.plain ? this.touchPad : undefined;
  }

  get display(): Display {
    return { plain: this.plain, browser: true, colours: COLOUR_DEPTH };
  }

  /** On a touch screen, focus would bring up the keyboard unasked. */
  focus(): void {
    if (!this.pad) this.terminal.focus();
  }

  private apply(): void {
    const hasPad = this.pad !== undefined;
    document.body.classList.toggle("has-pad", hasPad);
    element("pad").hidden = !hasPad;
    this.screen.setPad(hasPad);
    this.screen.setVisible(!this.plain);
    this.paper.setVisible(this.plain);
    this.terminal.setTypeSize(this.type);
    element("plain").setAttribute("aria-pressed", String(this.plain));
  }

  /** From the size that shows, which in a small window is less than the one asked for. */
  private resize(by: 1 | -1): void {
    const now = this.terminal.setTypeSize(this.type);
    const next = by > 0 ? TYPE_SIZES.find((size) => size > now) : TYPE_SIZES.findLast((size) => size < now);
    if (next === undefined) return;
    this.type = next;
    this.storage.write("type", String(next));
    if (this.terminal.setTypeSize(next) === now) mention("No larger type fits the console in this window.");
  }

  /** The console takes Tab, so another key leads out of it. */
  private shareFocus(): void {
    const header = document.querySelector("header") as HTMLElement;
    document.addEventListener("keydown", (event) => {
      const isOnButtons = header.contains(document.activeElement);
      const isSwitch = event.ctrlKey && !event.altKey && !event.shiftKey && letterOf(event) === "m";
      if (!isSwitch && !(isOnButtons && event.key === "Escape")) return;
      event.preventDefault();
      this.pad?.showMore(!isOnButtons);
      if (!isOnButtons) header.querySelector<HTMLElement>("button:not([hidden])")?.focus();
      else if (this.pad) (document.activeElement as HTMLElement).blur();
      else this.focus();
    });
    // A click on the page's edges or its buttons leaves the keyboard with the console.
    document.addEventListener("mousedown", (event) => {
      if ((event.target as Element).closest(".xterm, #paper, #pad-field, [role=status]")) return;
      event.preventDefault();
      this.focus();
    });
  }
}
