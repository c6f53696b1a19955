import { expect } from "vitest";

export const PHONE = { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true };
/** What a keyboard of 300 pixels leaves of it. */
export const ABOVE_KEYBOARD = { width: 360, height: 340 };
const FINGER = 44;

/** The button that takes the text furthest towards the command. */
function nextLabel(text, command, labels) {
  if (!command.startsWith(text)) return `${text.trim().split(" ").at(-1)}-…`;
  const rest = command.slice(text.length).replace(/^ /, "space");
  // A completion would replace the digits so far.
  if (/[ =]\d+$/.test(text)) return rest.startsWith("space") ? "space" : rest[0];
  const [label] = labels.filter((one) => rest.startsWith(one)).sort((a, b) => b.length - a.length);
  if (label === undefined) throw new Error(`No button leads from "${text}" to "${command}": ${labels}`);
  return label;
}

/** A tab that is used by touch alone. Every button that it taps must be a finger's size, and in sight. */
export class Finger {
  constructor(tab) {
    this.tab = tab;
    this.page = tab.page;
  }

  labels() {
    return this.page.locator("#pad-buttons button").allTextContents();
  }

  text() {
    return this.page.locator("#pad-field").inputValue();
  }

  /** Taps the first button that shows with this label, once it has been scrolled to. */
  async tap(label) {
    const button = this.page
      .locator(`button:is([aria-label="${label}"], :text-is("${label}")):visible`)
      .first();
    const size = await button.evaluate((element) => {
      // The click comes some time after the touch.
      window.clicked = new Promise((resolve) =>
        addEventListener("click", () => setTimeout(resolve), { once: true }),
      );
      return element.isConnected ? Math.min(element.offsetWidth, element.offsetHeight) : null;
    });
    if (size === null) return this.tap(label);
    expect(size, `the size of ${label}`).toBeGreaterThanOrEqual(FINGER);
    await button.tap();
    await this.page.evaluate(() => window.clicked);
  }

  /** Taps these words of the console. */
  async tapText(text) {
    const [{ x, y }] = await this.tab.place(text);
    await this.page.touchscreen.tap(x, y);
  }

  /** Writes a command with the buttons alone, and runs it. */
  async give(command) {
    for (let text = await this.text(); text.trim() !== command; text = await this.text()) {
      await this.tap(nextLabel(text, command, await this.labels()));
    }
    await this.tap("Enter");
  }

  /** Drags a finger up the console, or with a negative distance down it. */
  async swipe(distance) {
    const session = await this.page.context().newCDPSession(this.page);
    const from = distance > 0 ? 20 + distance : 20;
    const touch = (type, y, timestamp) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        timestamp,
        touchPoints: y === undefined ? [] : [{ x: 180, y }],
      });
    const start = Date.now() / 1000 - 1;
    await touch("touchStart", from, start);
    for (let step = 1; step <= 10; step++)
      await touch("touchMove", from - (distance * step) / 10, start + step / 20);
    // The finger rests before it lifts. After a flick, Chromium takes the next tap for a stop, and gives no click.
    await touch("touchEnd", undefined, start + 1);
  }
}
