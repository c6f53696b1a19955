import type { Terminal as Xterm } from "@xterm/xterm";

const [LEFT_BUTTON, WHEEL_UP, WHEEL_DOWN] = [0, 64, 65];
/** The console scrolls this many rows for each report. */
const ROWS_A_NOTCH = 3;

/**
 * Sends clicks, the wheel and swipes as a terminal's mouse reports. xterm.js could do that itself, but then
 * dragging would select text only with Shift held.
 */
export function reportMouse(xterm: Xterm, grid: HTMLElement): void {
  const report = (button: number, { clientX, clientY }: MouseEvent): void => {
    const { left, top, width, height } = grid.getBoundingClientRect();
    const cell = (share: number, count: number): number => Math.max(1, Math.ceil(share * count));
    const place = `${cell((clientX - left) / width, xterm.cols)};${cell((clientY - top) / height, xterm.rows)}`;
    xterm.input(`\x1b[<${button};${place}M`, false);
  };
  // Not `click`, which is lost when a frame replaces the text between the press and the release.
  let isPressed = false;
  grid.addEventListener("mousedown", ({ button }) => {
    isPressed = button === 0;
  });
  grid.addEventListener("mouseup", (event) => {
    if (isPressed && !xterm.hasSelection()) report(LEFT_BUTTON, event);
    isPressed = false;
  });

  // A wheel turns a notch at a time, and a touchpad or a finger moves a few pixels.
  let notches = 0;
  const scroll = (rows: number, event: MouseEvent): void => {
    if (notches * rows < 0) notches = 0;
    notches += rows / ROWS_A_NOTCH;
    for (; Math.abs(notches) >= 1; notches -= Math.sign(notches)) {
      report(notches < 0 ? WHEEL_UP : WHEEL_DOWN, event);
    }
  };
  const rowsIn = (pixels: number): number => (pixels * xterm.rows) / grid.offsetHeight;
  const turn = (event: WheelEvent): void => {
    event.stopPropagation();
    // With Ctrl it zooms.
    if (event.ctrlKey) return;
    event.preventDefault();
    scroll(event.deltaMode === event.DOM_DELTA_PIXEL ? rowsIn(event.deltaY) : event.deltaY, event);
  };
  xterm.element?.addEventListener("wheel", turn, { capture: true, passive: false });

  let fingerAt = 0;
  grid.addEventListener("pointerdown", ({ pointerType, pointerId, clientY }) => {
    if (pointerType === "mouse") return;
    fingerAt = clientY;
    notches = 0;
    // The text under the finger is replaced as it scrolls, and would take the swipe with it.
    grid.setPointerCapture(pointerId);
  });
  grid.addEventListener("pointermove", (event) => {
    if (!event.isPrimary || !grid.hasPointerCapture(event.pointerId)) return;
    scroll(rowsIn(fingerAt - event.clientY), event);
    fingerAt = event.clientY;
  });
}
