import type { Tone } from "../../components/screen-state.ts";
import { textOf } from "../text/line-editor.ts";
import { lineName } from "../text/line-names.ts";
import { plural } from "../text/printable.ts";
import { findLine, type SiteState } from "./state/site.ts";
import { type Field, isPromptEmpty, openView, type PromptState, type State } from "./state/state.ts";
import { isFullScreen, viewProps } from "./state/view.ts";

/** The row under the prompt. */
export interface Assistance {
  /** The longest first. The first that fits is shown. */
  wordings: readonly string[];
  tone?: Tone;
  /** What a click writes into the prompt. */
  command?: string;
}

const BAR = 20;
/** The choices before the one in the prompt that stay in sight. */
const CHOICES_BEFORE = 2;
/** More choices than this fit on no screen. */
const MOST_CHOICES = 120;

function progress(command: string, percent: number): Assistance {
  const bar = "#".repeat(Math.floor((percent * BAR) / 100)).padEnd(BAR, ".");
  return {
    wordings: [`[${bar}] ${percent}%  Esc stops: ${command}`, `${percent}%  Esc stops: ${command}`],
    tone: "warning",
  };
}

function underField({ screen, prompt }: State, { kind, line, matches }: Field): Assistance {
  const text = textOf(line);
  if (kind === "question") {
    const { behind } = prompt.queue;
    if (behind === 0)
      return {
        wordings: [
          "Type yes or no, and Enter. With -force a command does not ask.",
          "Type yes or no, and Enter.",
        ],
        tone: "warning",
      };
    const drops = `No also drops the ${plural(behind, "command")} after it.`;
    return { wordings: [`Type yes or no, and Enter. ${drops}`, drops], tone: "warning" };
  }
  if (kind === "filter") {
    const { filter } = openView(screen);
    return { wordings: [`Words or patterns, all to be found in ${filter}`, `In ${filter}`] };
  }
  const jumpsTo = kind === "jump" ? findLine(screen.site, text) : null;
  const found = jumpsTo === null ? matches[0] : lineName(screen.site.configuration, jumpsTo);
  if (found !== undefined) return { wordings: [found], tone: "plain" };
  if (text !== "") return { wordings: ["Nothing matches."], tone: "warning" };
  return { wordings: [kind === "jump" ? "A line's name, or part of a user's" : ""] };
}

function choices({ candidates, at }: NonNullable<PromptState["menu"]>): Assistance {
  const from = Math.max(0, at - CHOICES_BEFORE);
  const shown = candidates
    .slice(from, from + MOST_CHOICES)
    .map((word, i) => (from + i === at ? `[${word}]` : word));
  return { wordings: [`${candidates.length} choices: ${shown.join("  ")}`], tone: "plain" };
}

/** The first item of `todo`, or else where to start. */
function advice({ phase, nextTask }: SiteState): Assistance {
  if (phase === "down")
    return { wordings: ["The system is down. Type quit to leave."], command: "quit", tone: "warning" };
  if (nextTask === null)
    return {
      wordings: [
        "Nothing needs you now. Type help for the commands, or help keys for the keys.",
        "Type help for the commands.",
      ],
      command: "help",
    };
  const { text, command } = nextTask;
  if (command === null) return { wordings: [text] };
  return { wordings: [`${text} Type: ${command}`, `Type: ${command}`], command, tone: "accent" };
}

function underEmptyPrompt({ screen, prompt }: State): Assistance {
  const view = openView(screen);
  // The tour's pictures have no header, and callers still need the address.
  if (screen.guidance.panel?.caption && isFullScreen(screen))
    return { wordings: [screen.guidance.badges.join("  ")], tone: "accent" };
  if (view.fullScreen) return { wordings: [view.tip?.(viewProps(screen)) ?? ""], tone: "accent" };
  if (prompt.browsing)
    return {
      wordings: [
        "Browsing: the arrows move in the view. Start typing to leave.",
        "Browsing. Start typing to leave.",
      ],
      tone: "accent",
    };
  const tip = view.tip?.(viewProps(screen)) ?? null;
  if (tip !== null) return { wordings: [tip] };
  return screen.guidance.panel ? { wordings: [] } : advice(screen.site);
}

export function assistanceFor(state: State): Assistance {
  const { queue, field, menu, syntax } = state.prompt;
  if (queue.running && queue.running.percent !== null)
    return progress(queue.running.command, queue.running.percent);
  if (field) return underField(state, field);
  if (menu) return choices(menu);
  if (isPromptEmpty(state)) return underEmptyPrompt(state);
  // Later forms go without the command's name.
  const forms = syntax.map((form, i) => (i === 0 ? form : form.replace(/^(sim )?\S+ /, "")));
  return { wordings: [forms.join("  or  ")] };
}
