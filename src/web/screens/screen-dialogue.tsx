import { makeTheme, type Theme, ThemeContext } from "../../../components/theme.ts";
import type { Setting } from "../../console/console.ts";
import { InkRoot } from "../../console/ink-root.tsx";
import { readKeys } from "../../console/keys/keyboard.ts";
import { Painter } from "../../console/painter.ts";
import { ENTER_MODES, LEAVE_MODES } from "../../console/screen-modes.ts";
import type { Dispose } from "../../platform/timers.ts";
import type { Key } from "../../text/keys/key.ts";
import { EMPTY_LINE, edit, textOf, withText } from "../../text/line-editor.ts";
import { choicesOf, type DialogueState, DialogueView, labelOf, layOutDialogue } from "./dialogue-view.tsx";
import { type Dialogue, LONGEST_ANSWER } from "./screen.ts";

const STEPS: Record<string, number> = {
  up: -1,
  down: 1,
  "shift-up": -1,
  "shift-down": 1,
  "shift-tab": -1,
  tab: 1,
  "wheel-up": -3,
  "wheel-down": 3,
  pageup: -10,
  pagedown: 10,
};

/** A dialogue on the whole screen, drawn with the console's own components. */
export class ScreenDialogue {
  private readonly dialogue: Dialogue;
  private readonly setting: Setting;
  private readonly theme: Theme;
  private readonly stopReading: Dispose;
  private surface: { root: InkRoot; painter: Painter } | null = null;
  private state: DialogueState;

  constructor(dialogue: Dialogue, setting: Setting) {
    this.dialogue = dialogue;
    this.setting = setting;
    this.theme = makeTheme(setting.display);
    this.state = {
      size: setting.terminal.size(),
      line: withText(EMPTY_LINE, dialogue.value ?? ""),
      selected: dialogue.selected ?? 0,
      textTop: 0,
      listTop: 0,
    };
    this.stopReading = readKeys(setting.terminal, setting.timers, {
      isBound: () => false,
      pressed: (key) => this.press(key),
      resized: () => this.redraw(),
      ended() {},
    });
    setting.terminal.write(ENTER_MODES);
    this.redraw();
  }

  close(): void {
    this.stopReading();
    this.surface?.root.close();
    this.surface = null;
    this.setting.terminal.write(LEAVE_MODES);
  }

  private press(key: Key): void {
    const { name, mouse } = key;
    const step = STEPS[name];
    if (name === "click" && mouse) this.surface?.root.clicks.click(mouse.column, mouse.row);
    else if (name === "enter") this.enter();
    else if (name === "escape") this.escape();
    else if (step) this.move(step);
    else if (labelOf(this.dialogue) !== null) this.setLine(edit(this.state.line, key, LONGEST_ANSWER - 1));
  }

  private setLine(line: DialogueState["line"]): void {
    const { selected } = this.state;
    this.update({ line, selected: textOf(line) === textOf(this.state.line) ? selected : 0 });
  }

  private enter(): void {
    const { dialogue, state } = this;
    const choice = choicesOf(dialogue, state)[state.selected];
    if (choice) dialogue.answer(choice.value);
    else if (dialogue.label !== undefined) dialogue.answer(textOf(state.line).trim());
  }

  private escape(): void {
    if (this.dialogue.choices && textOf(this.state.line) !== "") this.setLine(EMPTY_LINE);
    else if (this.dialogue.escape) this.dialogue.answer(null);
  }

  /** Down goes through text that does not fit, and then through the choices. */
  private move(step: number): void {
    const { dialogue, state } = this;
    const { text } = layOutDialogue(dialogue, state, this.theme.glyphs);
    const isReading = step > 0 ? text.top + text.page < text.count : state.selected === 0;
    const last = choicesOf(dialogue, state).length - 1;
    if (isReading) this.update({ textTop: text.top + step });
    else this.update({ selected: Math.max(0, Math.min(last, state.selected + step)) });
  }

  private redraw(): void {
    const { terminal } = this.setting;
    const size = terminal.size();
    this.surface?.root.close();
    this.surface = { root: new InkRoot(size.width), painter: new Painter(terminal) };
    this.update({ size });
  }

  private update(change: Partial<DialogueState>): void {
    const { dialogue, theme, surface } = this;
    const changed = { ...this.state, ...change };
    const { text, list } = layOutDialogue(dialogue, changed, theme.glyphs);
    this.state = { ...changed, textTop: text.top, listTop: list.top };
    if (!surface) return;
    const rows = surface.root.draw(
      <ThemeContext value={theme}>
        <DialogueView dialogue={dialogue} state={this.state} onKey={(key) => this.press(key)} />
      </ThemeContext>,
    );
    surface.painter.paint(rows, null);
  }
}
