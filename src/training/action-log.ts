import type { Millis } from "../../sim/vocabulary.ts";
import { interpret } from "../commands/interpreter.ts";
import { echoOf, type SessionEvent } from "../session/events.ts";
import { UserError } from "../text/user-error.ts";
import type { Cue } from "../world/events.ts";
import { BASELINES, type Baselines } from "./figures.ts";
import { HelpLog } from "./help-log.ts";
import type { LineTest } from "./judge.ts";
import { AnswerSheet } from "./questions/answer-sheet.ts";
import type { Scenario } from "./scenario.ts";
import { COMPARISON, type Comparison } from "./summary/summary.ts";
import { EXERCISE_VOCABULARY } from "./vocabulary.ts";

type Setting = Pick<Scenario, "begin" | "end" | "questions" | "freeHints">;

const NO_EXERCISE: Setting = { begin: 0, end: Number.POSITIVE_INFINITY, questions: [], freeHints: 0 };

/** What the people at the consoles did. Unlike the world, most of it outlives a rewind. */
export class ActionLog {
  hints = 0;
  rewinds = 0;
  baselines: Baselines | null = null;
  /** Null until the attempt has had its debrief, and in recordings that are older than par. */
  comparison: Comparison | null = null;
  /** The attempt as it stands has had its debrief. */
  concluded = false;
  /** The trainee's commands and hints that no rewind has undone. */
  deeds: { time: Millis; text: string }[] = [];
  tests: LineTest[] = [];
  /** The instructor's commands, which come again after a rewind. */
  readonly interventions: Cue[] = [];
  readonly sheet: AnswerSheet;
  readonly help: HelpLog;
  private readonly span: Setting;

  constructor(span: Setting = NO_EXERCISE) {
    this.span = span;
    this.sheet = new AnswerSheet(span.questions);
    this.help = new HelpLog(span, this.sheet);
  }

  apply(event: SessionEvent): void {
    const { time } = event;
    this.sheet.apply(event);
    this.help.apply(event);
    if (event.kind === "reply") {
      const isDeed = event.ok && event.by === "operator" && concernsTheSite(event.command);
      if (isDeed) this.deeds.push({ time, text: echoOf(event) });
    } else if (event.kind === "input") {
      const { input } = event;
      if (input.by === "instructor" && "command" in input)
        this.interventions.push({ time, command: input.command });
    } else if (event.kind === "hint") {
      this.deeds.push({ time, text: `Hint ${++this.hints} taken` });
    } else if (event.kind === "answer") {
      const what = event.given === null ? "was not answered" : `answered: ${event.given}`;
      this.deeds.push({ time, text: `Question ${event.question + 1} ${what}` });
    } else if (event.kind === "test") {
      this.tests.push({ time, count: event.count });
    } else if (event.kind === "rewind") {
      this.rewind(time, event.to);
    } else if (event.kind === "exercise") {
      this.baselines ??= readBaselines(event.baselines);
    } else if (event.kind === "debrief") {
      this.concluded = true;
      this.comparison = COMPARISON.safeParse(event.summary).data ?? null;
      if (event.baselines !== undefined) this.baselines = readBaselines(event.baselines);
    }
  }

  private rewind(from: Millis, to: Millis): void {
    const { begin, end } = this.span;
    this.rewinds++;
    this.concluded = false;
    this.comparison = null;
    this.deeds = this.deeds.filter(({ time }) => time <= to);
    // What a test found is not forgotten by going back. After the end, the debrief has told it all anyway.
    this.tests =
      from >= end
        ? this.tests.filter(({ time }) => time <= to)
        : this.tests.map(({ time, count }) => ({ time: Math.min(time, Math.max(begin, to)), count }));
  }
}

/** They may come from someone else's file. */
function readBaselines(stored: unknown): Baselines | null {
  return BASELINES.safeParse(stored).data ?? null;
}

function concernsTheSite(text: string): boolean {
  try {
    const command = interpret(text, EXERCISE_VOCABULARY)?.command;
    return command !== undefined && (command.changes === true || command.needs !== "nothing");
  } catch (error) {
    if (error instanceof UserError) return true;
    throw error;
  }
}
