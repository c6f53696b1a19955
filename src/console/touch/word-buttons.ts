import { textOf } from "../../text/line-editor.ts";
import type { Controller } from "../state/controller.ts";
import { currentOffer } from "../state/line-commands.ts";
import type { PadButton } from "./pad.ts";

/** Past this many, a few letters narrow them sooner than scrolling would. */
const MOST_WORDS = 150;
const DIGITS = [..."1234567890"];
const UNITS = ["s", "m", "h"];

/** A button that puts this text in the prompt. Nothing runs until Enter. */
export function writing(controller: Controller, label: string, text: string): PadButton {
  return { label, kind: "word", press: () => controller.setPrompt(text) };
}

/** The commands for the selection, or for the top alert. */
export function offerButtons(controller: Controller): PadButton[] {
  const commands = currentOffer(controller.state.screen)?.commands() ?? [];
  return commands.map((command) =>
    writing(controller, command.replace(/^set_line_config /, "").trim(), `${command.trim()} `),
  );
}

/** What the word at the end of the prompt could become. */
export function wordButtons(controller: Controller): PadButton[] {
  const { screen, prompt } = controller.state;
  const text = textOf(prompt.line);
  const { start, candidates } = controller.assist(text).completions();
  const names = new Set(screen.site.configuration.lines.map(({ name }) => name));
  const selected = currentOffer(screen)?.word;
  const word = (candidate: string): PadButton =>
    writing(
      controller,
      candidate,
      `${text.slice(0, start)}${candidate}${candidate.endsWith("=") ? "" : " "}`,
    );
  const lines = candidates.filter((candidate) => names.has(candidate) && candidate !== selected);
  const last = /(\S+) $/.exec(text)?.[1] ?? "";
  const canRange = lines.length > 0 && names.has(last);
  // A site has many lines, which would push the few other words out of reach.
  return [
    ...candidates.filter((candidate) => candidate === selected).map(word),
    ...candidates.filter((candidate) => !names.has(candidate)).map(word),
    ...(canRange ? [writing(controller, `${last}-…`, `${text.trimEnd()}-`)] : []),
    ...lines.slice(0, MOST_WORDS).map(word),
  ].slice(0, MOST_WORDS);
}

/** For a count or a duration, which completion cannot foresee. */
export function digitButtons(controller: Controller): PadButton[] {
  const text = textOf(controller.state.prompt.line);
  const adding = (label: string, more = label): PadButton => writing(controller, label, text + more);
  const digits = DIGITS.map((digit) => adding(digit));
  if (/[ =]$/.test(text)) return digits;
  if (/=\d+$/.test(text)) return [...digits, adding("space", " ")];
  if (/ \d+$/.test(text)) return [...digits, ...UNITS.map((unit) => adding(unit, `${unit} `))];
  return [];
}
