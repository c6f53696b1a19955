import type { Panel, QuestionCard, Tone } from "../../components/screen-state.ts";
import type { ConsoleHandle, Feature, FeatureKey } from "../console/state/feature.ts";
import type { World } from "../world/world.ts";
import type { Standing } from "./briefing.ts";
import type { CourseGuide } from "./course-guide.ts";
import { type Debrief, hasWrongAnswer, isPassWithHelp } from "./debrief.ts";
import { debriefRows, headline } from "./debrief-text.ts";
import type { Exercise } from "./exercise.ts";
import { QuestionDisplay } from "./questions/question-display.ts";

/** What a panel is sure to have room for. */
const ROWS = 5;
const TONES: Record<Standing["state"], Tone> = {
  waiting: "warning",
  holding: "plain",
  lapsed: "bad",
  met: "good",
  missed: "bad",
};
/** Where not all fit, what needs doing comes first. */
const URGENCY: readonly Standing["state"][] = ["lapsed", "waiting", "missed", "holding", "met"];

export interface DisplayOptions {
  /** Said as the console opens, before the briefing. */
  notice?: string;
  /** Whose seat it is, in a class. */
  trainee?: string | null;
  /** There is none in a class. */
  guide?: CourseGuide;
  /** How to take up an exercise that is left unfinished. */
  carryOn?(): string;
}

export function panelRows(all: readonly Standing[]): Panel["rows"] {
  const urgency = ({ state, request }: Standing): number =>
    request === "open" ? -1 : URGENCY.indexOf(state);
  const made = all.filter(({ request }) => request !== "to come");
  const isSorted = made.length > ROWS || made.some(({ request }) => request === "open");
  const standings = isSorted ? made.toSorted((a, b) => urgency(a) - urgency(b)) : made;
  return standings.map(({ row, state }) => ({ text: row, tone: TONES[state] }));
}

/** In a class only the instructor can give another variant. */
function classOffer(debrief: Debrief): string[] {
  if (hasWrongAnswer(debrief))
    return ["Your first answers stand. For another go, ask the instructor for a fresh variant."];
  const fresh = isPassWithHelp(debrief)
    ? ["For an unaided pass, ask the instructor for a fresh variant."]
    : [];
  return [...fresh, "Type retry to play it again. Your best attempt stands."];
}

/** Shows an exercise on the console: the briefing first, the objectives all along, the debrief at the end. */
export class ExerciseDisplay implements Feature {
  private readonly exercise: Exercise;
  private readonly options: DisplayOptions;
  private console: ConsoleHandle | null = null;
  private questions: QuestionDisplay | null = null;
  /** The attempt whose debrief has been shown. A rewind makes a new world, and so a new attempt. */
  private debriefed: { world: World; headline: string; withHelp: boolean } | null = null;

  constructor(exercise: Exercise, options: DisplayOptions = {}) {
    this.exercise = exercise;
    this.options = options;
  }

  attach(console: ConsoleHandle): void {
    const { exercise } = this;
    const { notice, guide, trainee } = this.options;
    this.console = console;
    this.questions = new QuestionDisplay(exercise, console);
    if (notice) console.say("Recording", [notice]);
    // The briefing holds those so far.
    exercise.takeMessages();
    if (exercise.over) return;
    const { title, variant, hints } = exercise.scenario;
    const hint = hints.length > 0 ? "hint, " : "";
    const how = [
      "",
      ...(guide?.greeting() ?? []),
      `${variant === 0 ? "" : `Variant ${variant}. `}The clock is stopped while you read. Type start to ${this.startWord}.`,
      `Also: ${hint}briefing, sim pause, sim advance 5m, sim rewind 5m, finish.`,
    ];
    const whose = trainee ? [`For ${trainee}.`] : [];
    console.say(`Briefing: ${title}`, [...whose, ...exercise.briefing(), ...how], { page: true });
  }

  detach(): void {
    this.console = null;
    this.questions = null;
  }

  tick(): void {
    const { exercise, console } = this;
    const { world, pace } = exercise.session;
    if (!console || console.busy) return;
    for (const { time, text } of exercise.takeMessages()) {
      console.say(`Message at ${exercise.clock(time)}`, [text], { warning: true });
    }
    this.questions?.tick();
    if (!exercise.over || this.questions?.isExplaining || this.debriefed?.world === world) return;
    const debrief = exercise.conclude();
    this.debriefed = { world, headline: headline(debrief), withHelp: isPassWithHelp(debrief) };
    pace.pause();
    const offer = this.options.guide?.offer(debrief) ?? classOffer(debrief);
    console.say(`Debrief: ${exercise.scenario.title}`, debriefRows(debrief, ["", ...offer]), { page: true });
  }

  panel(): Panel {
    const asked = this.questions?.panel();
    return (
      asked ?? { title: this.title(), rows: panelRows(this.exercise.standings()), commands: this.commands() }
    );
  }

  question(): QuestionCard | null {
    return this.questions?.card() ?? null;
  }

  keys(): FeatureKey[] {
    const { hasBegun, over } = this.exercise;
    // Only on the opening briefing: later, a stray Enter must not set the clock going.
    if (over || hasBegun) return this.questions?.keys() ?? [];
    return [{ key: "enter", label: "start", whenEmpty: true, run: () => this.console?.submit("start") }];
  }

  close(): string[] {
    const { exercise } = this;
    if (exercise.over) exercise.conclude();
    const { best } = exercise;
    exercise.close();
    const carryOn = exercise.over ? undefined : this.options.carryOn?.();
    return [`${this.name}: ${best ? headline(best) : "left unfinished."}`, ...(carryOn ? [carryOn] : [])];
  }

  private get name(): string {
    const { title, variant } = this.exercise.scenario;
    return variant === 0 ? title : `${title} (variant ${variant})`;
  }

  private get startWord(): string {
    const { session, scenario } = this.exercise;
    return session.now > scenario.begin ? "go on" : "begin";
  }

  /** Where a trainee can go once it is over. */
  private onward(): string[] {
    if (!this.options.guide) return ["retry"];
    return this.debriefed?.withHelp ? ["variant", "next", "retry"] : ["next", "variant", "retry"];
  }

  private commands(): string[] {
    const { session, scenario, over, hasBegun } = this.exercise;
    if (over) return [...this.onward(), "quit"];
    const start = session.pace.paused && hasBegun ? ["start"] : [];
    return [...start, "sim advance", ...(scenario.hints.length > 0 ? ["hint"] : []), "briefing", "finish"];
  }

  private title(): string {
    const { session, scenario, over } = this.exercise;
    const result = this.debriefed?.headline.replace(/:.*/, ".") ?? "Time is up.";
    if (over) return `${result} Type ${this.onward().join(", ")} or quit.`;
    if (session.pace.paused) return `${scenario.title}: type start to ${this.startWord}`;
    const hint = scenario.hints.length > 0 ? "hint, " : "";
    return `To ${this.exercise.clock(scenario.end)} (briefing, ${hint}finish): ${scenario.title}`;
  }
}
