import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE = 45_000;

/** The page in a tab of Playwright's or Puppeteer's, used as a person would. */
export class Tab {
  /** `frame` is where the page is, if that is inside another. */
  constructor(page, frame = page) {
    this.page = page;
    this.frame = frame;
    /** Errors, refusals by the content security policy, and requests for anything but the page. */
    this.troubles = [];
    page.on("pageerror", (error) => this.troubles.push(String(error)));
    page.on("console", (message) => message.type() === "error" && this.troubles.push(message.text()));
    page.on("request", (request) => {
      if (!request.isNavigationRequest() && !/^(data|blob):/.test(request.url()))
        this.troubles.push(request.url());
    });
  }

  /** The console's rows, or the plain console's log. */
  screen() {
    return this.frame.evaluate(() => {
      const rows = document.querySelectorAll(
        "#screen:not([hidden]) .xterm-rows > div, #paper:not([hidden]) #log",
      );
      return Array.from(rows, (row) => row.textContent.replaceAll("\u00a0", " ").trimEnd()).join("\n");
    });
  }

  async until(holds, what) {
    for (const deadline = Date.now() + PATIENCE; ; await sleep(25)) {
      const screen = await this.screen();
      if (await holds(screen)) return screen;
      if (Date.now() > deadline)
        throw new Error(`Waited for ${what}:\n${screen}\n${this.troubles.join("\n")}`);
    }
  }

  shows(...wanted) {
    return this.until((screen) => wanted.every((one) => has(screen, one)), wanted.join(" and "));
  }

  hides(unwanted) {
    return this.until((screen) => !has(screen, unwanted), `${unwanted} to go`);
  }

  async type(...lines) {
    for (const line of lines) {
      await this.page.keyboard.type(line);
      await this.page.keyboard.press("Enter");
    }
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** The middles of the first and last cells of the first place where this text shows. */
  async place(text) {
    const rows = (await this.shows(text)).split("\n");
    const row = rows.findIndex((one) => one.includes(text));
    return this.page.evaluate(
      ([row, column, length]) => {
        const line = document.querySelector(".xterm-rows").children[row];
        const cell = (index) => {
          const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
          let left = index;
          while (walker.nextNode().length <= left) left -= walker.currentNode.length;
          const range = document.createRange();
          range.setStart(walker.currentNode, left);
          range.setEnd(walker.currentNode, left + 1);
          const { x, y, width, height } = range.getBoundingClientRect();
          return { x: x + width / 2, y: y + height / 2, width };
        };
        return [cell(column), cell(column + length - 1)];
      },
      [row, rows[row].indexOf(text), text.length],
    );
  }

  async click(text) {
    const [{ x, y }] = await this.place(text);
    await this.page.mouse.click(x, y);
  }

  button(name) {
    return this.page.getByRole("button", { name }).click();
  }

  /** Saves the download that an action brings in a folder, and gives its name. */
  async download(action, path) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    await download.saveAs(path(download.suggestedFilename()));
    return download.suggestedFilename();
  }

  /** `files` has each one's text or bytes by name. */
  drop(files) {
    const encoded = Object.entries(files).map(([name, content]) => [
      name,
      Buffer.from(content).toString("base64"),
    ]);
    return this.page.evaluate((all) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of all) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      }
      document
        .querySelector("main")
        .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, encoded);
  }
}

function has(screen, wanted) {
  return typeof wanted === "string" ? screen.includes(wanted) : wanted.test(screen);
}
