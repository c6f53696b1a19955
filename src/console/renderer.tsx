import type { ReactNode } from "react";
import { type Theme, ThemeContext } from "../../components/theme.ts";
import { TooSmall } from "../../components/too-small.tsx";
import type { Terminal } from "../platform/terminal.ts";
import { InkRoot } from "./ink-root.tsx";
import type { Keymap } from "./keys/keymap.ts";
import { Painter } from "./painter.ts";
import { PromptArea } from "./prompt-area.tsx";
import { Screen } from "./screen.tsx";
import type { Controller } from "./state/controller.ts";
import { isTooSmall, type State } from "./state/state.ts";
import { promptText } from "./state/sync.ts";
import { ControllerContext } from "./views/use-controller.ts";

export interface RendererOptions {
  controller: Controller;
  keymap: Keymap;
  theme: Theme;
  browser: boolean;
}

/**
 * Draws states of the store on a terminal of one size. The screen and the prompt have an Ink root each, so that
 * a key in the prompt does not make Ink go over the screen.
 */
export class Renderer {
  private readonly options: RendererOptions;
  private readonly painter: Painter;
  private readonly screenRoot: InkRoot;
  private readonly promptRoot: InkRoot;
  private drawn: State | null = null;
  private screenRows: readonly string[] = [];

  constructor(terminal: Terminal, width: number, options: RendererOptions) {
    this.options = options;
    this.painter = new Painter(terminal);
    this.screenRoot = new InkRoot(width);
    this.promptRoot = new InkRoot(width);
  }

  draw(state: State): void {
    const { drawn } = this;
    const { keymap, browser } = this.options;
    const { screen, prompt } = state;
    if (state === drawn) return;
    this.drawn = state;
    if (isTooSmall(state)) {
      const notice = (
        <TooSmall {...state.window} browser={browser} unacknowledged={screen.site.unacknowledged} />
      );
      this.painter.paint(this.drawIn(this.screenRoot, notice), null);
      return;
    }
    if (screen !== drawn?.screen)
      this.screenRows = this.drawIn(this.screenRoot, <Screen screen={screen} browser={browser} />);
    const promptRows = this.drawIn(this.promptRoot, <PromptArea state={state} keymap={keymap} />);
    const { x, y } = promptText(state);
    const cursor = prompt.field || prompt.browsing || screen.hasPad ? null : { x, y: screen.size.height + y };
    this.painter.paint([...this.screenRows, ...promptRows], cursor);
  }

  /** Acts on whatever was drawn in this cell. */
  click(column: number, row: number): void {
    const { length } = this.screenRows;
    if (row < length) this.screenRoot.clicks.click(column, row);
    else this.promptRoot.clicks.click(column, row - length);
  }

  close(): void {
    this.screenRoot.close();
    this.promptRoot.close();
  }

  private drawIn(root: InkRoot, tree: ReactNode): string[] {
    const { theme, controller } = this.options;
    return root.draw(
      <ThemeContext value={theme}>
        <ControllerContext value={controller}>{tree}</ControllerContext>
      </ThemeContext>,
    );
  }
}
