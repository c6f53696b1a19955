import type { SessionEvent } from "../session/events.ts";
import type { AnswerSheet } from "./questions/answer-sheet.ts";
import type { Scenario } from "./scenario.ts";

/** What gave the answer away: a hint, an earlier attempt's debrief, or another recording of the same variant. */
export type Help = "hint" | "debrief" | "earlier";

/** What one recording has shown the trainee of the answers, and whether that came before a pass. */
export class HelpLog {
  /** How many times answers have been shown: by a hint, after a question, or in a debrief. */
  shown = 0;
  /** How many other recordings of the exercise are known to have come before this one. */
  sittingsBefore = 0;
  /** The first attempt to reach the end, which is the only one that can be unaided. */
  private first: { score: number; help: Help | null } | null = null;
  private readonly scenario: Pick<Scenario, "end" | "freeHints">;
  private readonly sheet: AnswerSheet;
  private hints = 0;
  private help: Help | null = null;

  constructor(scenario: Pick<Scenario, "end" | "freeHints">, sheet: AnswerSheet) {
    this.scenario = scenario;
    this.sheet = sheet;
  }

  /** Call it after the sheet has taken the event in. */
  apply(event: SessionEvent): void {
    if (event.kind === "hint" && ++this.hints > this.scenario.freeHints) {
      this.shown++;
      this.help ??= "hint";
    } else if (event.kind === "answer") {
      this.shown++;
      if (this.sheet.hasPeeked) this.help ??= "debrief";
    } else if (event.kind === "debrief") {
      this.shown++;
      this.first ??= { score: event.score, help: this.help };
    } else if (event.kind === "rewind" && event.time >= this.scenario.end) {
      this.help ??= "debrief";
    } else if (event.kind === "earlier") {
      this.sittingsBefore = Math.max(this.sittingsBefore, event.sittings);
      if (event.seen) this.help ??= "earlier";
    }
  }

  /** The help behind an attempt with this score. What was won unaided is not lost by practising afterwards. */
  behind(score: number): Help | null {
    const { first } = this;
    return first?.help === null && first.score >= score ? null : this.help;
  }
}
