import { UserError } from "../text/user-error.ts";
import { parseAddress, showAddress } from "./address.ts";
import type { App } from "./app.ts";
import { isSiteActivity } from "./downloads.ts";
import { runMenu } from "./menu.ts";
import { takeFiles, whenFilesCome } from "./open-files.ts";
import { mention, setButton, setNotice } from "./toolbar.ts";

/** Decides what the page shows: what was interrupted, what the address names, a file, and after each the menu. */
export class Navigation {
  private readonly app: App;
  private lastChoice: string | null = null;

  constructor(app: App) {
    this.app = app;
  }

  start(): void {
    const { shell } = this.app;
    setButton("menu", () => this.visit(() => {}));
    addEventListener("hashchange", () => this.arrive());
    addEventListener("beforeunload", (event) => {
      // Only then is the browser asked to make sure.
      if (shell.storage.failure && shell.activity && isSiteActivity(shell.activity)) event.preventDefault();
    });
    whenFilesCome((files) => {
      // Someone else's recording could be carried on for a mark.
      if (this.app.lms) mention("Files cannot be opened in a learning system.");
      else void this.receive(files);
    });
    this.arrive();
  }

  /** Leaves what shows for a screen that says what went wrong. */
  fail(error: unknown): void {
    this.visit(() => this.explain(error));
  }

  private arrive(): void {
    const { app } = this;
    this.visit(() => {
      const address = parseAddress(location.hash);
      const interrupted = app.sessions.interrupted();
      if (interrupted) return app.sessions.carryOn(interrupted);
      return address.place === null ? undefined : app.go(address);
    });
  }

  private async receive(files: File[]): Promise<void> {
    const { app } = this;
    setNotice(`Checking ${files.map(({ name }) => name).join(", ")}`);
    // Checking can take seconds, so the notice is drawn first.
    await new Promise((resolve) => setTimeout(resolve, 50));
    try {
      const open = await takeFiles(app, files);
      this.visit(() => {
        showAddress("");
        return open();
      });
    } catch (error) {
      setNotice("");
      const { console } = app.sessions;
      if (console === null || !(error instanceof UserError)) return this.fail(error);
      console.say("The file was not opened", error.message.split("\n"), { warning: true, page: true });
      console.refresh();
    }
  }

  /** Another visit takes the terminal, and so ends this one wherever it has got to. */
  private visit(first: () => Promise<void> | void): void {
    const { app } = this;
    const menu = async (): Promise<void> => {
      app.shell.clear();
      app.sessions.leave();
      showAddress("");
      this.lastChoice = await runMenu(app, this.lastChoice);
    };
    void (async () => {
      for (let step = first; ; step = menu) {
        try {
          await step();
        } catch (error) {
          await this.explain(error);
        }
      }
    })();
  }

  private async explain(error: unknown): Promise<void> {
    const isOurs = !(error instanceof UserError);
    if (isOurs) console.error(error);
    await this.app.shell.choose({
      title: isOurs ? "An internal error has stopped the console" : "That cannot be opened",
      rows: [
        { text: isOurs ? String(error) : error.message, tone: "bad" },
        ...(isOurs ? ["What was answered is kept, under Earlier sessions in the menu."] : []),
      ],
      choices: [{ label: "Go to the menu", value: true }],
      escape: "menu",
    });
  }
}
