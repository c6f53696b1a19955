import { stripVTControlCharacters } from "node:util";
import { Box, useStdout } from "ink";
import { render } from "ink-testing-library";
import { ClickContext } from "../../components/clicks.ts";
import { makeTheme, ThemeContext } from "../../components/theme.ts";
import { makeKeymap } from "../../src/console/keys/keymap.ts";
import { press } from "../../src/console/keys/press.ts";
import { PromptArea } from "../../src/console/prompt-area.tsx";
import { Screen } from "../../src/console/screen.tsx";
import { Controller } from "../../src/console/state/controller.ts";
import { History } from "../../src/console/state/history.ts";
import { viewsWith } from "../../src/console/views/index.ts";
import { ControllerContext } from "../../src/console/views/use-controller.ts";
import { nodeFiles } from "../../src/node/files.ts";
import { KeyDecoder } from "../../src/text/keys/decoder.ts";
import { countedTimers, memoryStateFolder } from "../in-memory.ts";

// ink-testing-library's terminal has no height, and without these Ink would run tput for every frame.
Object.assign(process.env, { COLUMNS: "100", LINES: "100" });

export const newPlatform = () => ({
  files: nodeFiles,
  stateFolder: memoryStateFolder(),
  timers: countedTimers(),
});

const nothing = () => {};
const NO_SCREEN = {
  ...Object.fromEntries(
    ["wake", "redraw", "click", "setBell", "suspend", "switchTo", "quit"].map((name) => [name, nothing]),
  ),
  reword: (rows) => rows,
};

/** A console's store with no terminal and no timers. Commands run at once. */
export class AtStore {
  constructor(activity, size = { width: 80, height: 24 }) {
    const { timers, stateFolder } = newPlatform();
    const views = viewsWith(activity.features);
    this.keymap = makeKeymap(views, false);
    this.controller = new Controller(activity, {
      views,
      timers,
      history: new History(stateFolder),
      screen: NO_SCREEN,
    });
    activity.engine.boot();
    for (const feature of activity.features) feature.attach?.(this.controller);
    this.resize(size);
  }

  get state() {
    return this.controller.state;
  }

  resize(size) {
    this.controller.update((state) => {
      state.window = size;
    });
    return this.settle();
  }

  press(...keys) {
    for (const key of keys) press(this.controller, this.keymap, key);
    return this.settle();
  }

  /** As one write from a terminal. */
  send(bytes) {
    const keys = [];
    const decoder = new KeyDecoder((key) => keys.push(key));
    decoder.push(new TextEncoder().encode(bytes));
    while (decoder.waiting) decoder.timeOut();
    return this.press(...keys);
  }

  run(...commands) {
    for (const command of commands) this.controller.submit(command);
    return this.settle();
  }

  show(view) {
    this.controller.show(view);
    return this.settle();
  }

  settle() {
    const { controller } = this;
    while (controller.queue.work());
    const { views, view: open } = this.state.screen;
    for (const { view } of views) view.onTurn?.(controller, view.name === open);
    controller.refresh();
    controller.sync();
    return this;
  }

  /** The rows that the store gives, and the handler of everything on them that can be clicked. */
  draw({ state = this.state, controller = this.controller, ascii = false } = {}) {
    const blocks = new Set();
    const clicks = {
      add(_, rows) {
        blocks.add(rows);
        return () => blocks.delete(rows);
      },
    };
    const { lastFrame, unmount } = render(
      <ThemeContext value={makeTheme({ ascii })}>
        <ControllerContext value={controller}>
          <ClickContext value={clicks}>
            <WholeWidth width={state.window.width}>
              <Screen screen={state.screen} browser={false} />
              <PromptArea state={state} keymap={this.keymap} />
            </WholeWidth>
          </ClickContext>
        </ControllerContext>
      </ThemeContext>,
    );
    const rows = stripVTControlCharacters(lastFrame()).split("\n");
    const targets = [...new Set([...blocks].flat(2).flatMap(({ onClick }) => onClick ?? []))];
    unmount();
    return { rows, targets };
  }

  get screen() {
    return this.draw().rows.join("\n");
  }
}

/** ink-testing-library's terminal is 100 columns wide. This makes it wider than the console, so that a row too long shows. */
function WholeWidth({ width, children }) {
  const { stdout } = useStdout();
  Object.defineProperty(stdout, "columns", { value: width + 20, configurable: true });
  return <Box flexDirection="column">{children}</Box>;
}
