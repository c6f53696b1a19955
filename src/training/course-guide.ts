import type { Random } from "../../sim/kernel/random.ts";
import type { Command, Result } from "../commands/command.ts";
import type { Words } from "../commands/words.ts";
import type { Activity, ConsoleHandle, Feature } from "../console/state/feature.ts";
import type { Dispose } from "../platform/timers.ts";
import type { SessionEvent } from "../session/events.ts";
import { quoted } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import { fingerprint } from "./catalogue.ts";
import { NEXT, VARIANT } from "./commands.ts";
import type { Course } from "./course.ts";
import { type Debrief, hasWrongAnswer, isPassWithHelp } from "./debrief.ts";
import { LAST_VARIANT } from "./draws.ts";
import type { Exercise } from "./exercise.ts";
import type { Scenario } from "./scenario.ts";

const FRESH_VARIANTS = 9999;
const TRIES_FOR_ANOTHER_ANSWER = 10;

/** How the guide reaches other exercises. */
export interface Catalogue {
  course: Course;
  /** What the course calls the exercise being played; null if it is not in the course. */
  current: string | null;
  /** Whether a variant can be asked for by its number, which could be a neighbour's. */
  mayPick: boolean;
  /** Picks fresh variants. */
  chance: Random;
  /** Another variant of it. */
  draw(variant: number): Scenario;
  openVariant(scenario: Scenario): Activity;
  openExercise(name: string): Activity;
}

/** Keeps an exercise's results in the course, and leads on from it with `next` and `variant`. */
export class CourseGuide implements Feature {
  private readonly exercise: Exercise;
  private readonly catalogue: Catalogue;
  private readonly subscriptions: Dispose[];
  private console: ConsoleHandle | null = null;
  private isKept = true;

  constructor(exercise: Exercise, catalogue: Catalogue) {
    this.exercise = exercise;
    this.catalogue = catalogue;
    this.subscriptions = [
      exercise.session.commands.add({ commands: this.commands() }),
      exercise.session.addListener((event) => this.keep(event)),
    ];
    exercise.session.whenBooted(() => this.recallEarlier(!exercise.over));
    // Another window may have shown the answers since this one opened.
    exercise.beforeMarking = () => this.recallEarlier(true);
  }

  attach(console: ConsoleHandle): void {
    this.console = console;
  }

  detach(): void {
    this.console = null;
  }

  /** For the briefing. */
  greeting(): string[] {
    const standing = this.standing();
    const isSeen = this.exercise.help.behind(100) === "earlier";
    return standing.length === 0 && isSeen
      ? ["You have seen this variant's answers. For an unaided pass, type variant."]
      : standing;
  }

  /** What the course holds on this exercise, if it has been passed. */
  private standing(): string[] {
    const { course, current } = this.catalogue;
    const progress = course.progress().get(current ?? "");
    if (!this.isKept) return ["Your progress could not be stored, so it lasts only until you leave."];
    if (!progress?.passed) return [];
    if (!progress.unaided) return ["You have passed this with help. An unaided pass needs a fresh variant."];
    return [`You have passed this (best score ${progress.best}). Practising never loses a pass.`];
  }

  /** What to do after a debrief. */
  offer(debrief: Debrief): string[] {
    const next = this.next();
    const last =
      this.catalogue.course.next() === null
        ? "You have passed the whole course."
        : "This is the last one left.";
    const onward = next === null ? last : `Type next to go on to ${this.describe(next)}.`;
    if (isPassWithHelp(debrief) && this.isKept)
      return ["Type variant to pass it unaided, on a case that you have not seen.", onward];
    const again = hasWrongAnswer(debrief)
      ? "Type variant for a fresh one. After retry, your first answers would stand."
      : "Type variant for a fresh one, or retry for the same again.";
    return [...this.standing(), again, onward];
  }

  close(): string[] {
    for (const dispose of this.subscriptions) dispose();
    return [];
  }

  /** What the course keeps it under. A file of one's own goes by its text. */
  private get key(): string {
    return this.catalogue.current ?? `#${fingerprint(this.exercise.scenario.source)}`;
  }

  /** Notes in the recording what other recordings have shown, so that a report needs only the one file. */
  private recallEarlier(isUnmarked: boolean): void {
    const { session, scenario, help } = this.exercise;
    const known = this.catalogue.course.seen(this.key, scenario.variant);
    // A recording that is carried on has been counted itself.
    const sittings = help.shown > 0 ? help.sittingsBefore : known.sittings;
    const seen = known.shown > help.shown && isUnmarked && help.behind(100) === null;
    if (seen || sittings > help.sittingsBefore)
      session.addNote({ kind: "earlier", time: session.now, sittings, seen });
  }

  private keep(event: SessionEvent): void {
    const { course, current } = this.catalogue;
    const { help, scenario } = this.exercise;
    if (!["hint", "answer", "debrief"].includes(event.kind) || help.shown === 0) return;
    const { shown, sittingsBefore: sitting } = help;
    const kept = [course.recordSighting({ exercise: this.key, variant: scenario.variant, sitting, shown })];
    if (event.kind === "debrief" && current !== null) {
      const { passed, score } = event;
      kept.push(course.record(current, passed, score, passed && help.behind(score) === null));
    }
    this.isKept &&= kept.every(Boolean);
  }

  private commands(): Command[] {
    const asks = (goal: string): string | null =>
      this.exercise.over ? null : `Leave this exercise unfinished, for ${goal}?`;
    return [
      {
        ...NEXT,
        confirm: (words) => {
          words.end();
          const next = this.next();
          return next && asks(this.describe(next));
        },
        run: (words) => {
          words.drop("-force");
          words.end();
          return this.goOn();
        },
      },
      {
        ...VARIANT,
        confirm: (words) => asks(this.readVariant(words) === null ? "a fresh variant" : "that variant"),
        run: (words) => {
          words.drop("-force");
          return this.playVariant(this.readVariant(words));
        },
      },
    ];
  }

  private readVariant(words: Words): number | null {
    if (words.left > 0 && !this.catalogue.mayPick)
      throw new UserError("here each variant is drawn for you; type variant alone for a fresh one");
    return readVariant(words);
  }

  private goOn(): Result {
    const { console, catalogue, exercise } = this;
    if (exercise.over) exercise.conclude();
    const next = this.next();
    if (next === null)
      return { rows: ["Every other exercise is passed. Type variant for more practice."], data: { next } };
    console?.switchTo(catalogue.openExercise(next));
    return {
      rows: [`Next is ${this.describe(next)}.${console ? "" : ` Start it with: gioc train ${next}`}`],
      data: { next },
    };
  }

  private playVariant(asked: number | null): Result {
    const { console, catalogue } = this;
    if (console === null) throw new UserError("a script plays one variant; choose it with --variant N");
    const scenario = asked === null ? this.drawFresh() : catalogue.draw(asked);
    console.switchTo(catalogue.openVariant(scenario));
    return { rows: [`On to variant ${scenario.variant}.`], data: { variant: scenario.variant } };
  }

  /** If it can, one that has not been seen, and that the answer just seen does not solve. */
  private drawFresh(): Scenario {
    const { scenario } = this.exercise;
    const answer = ({ solution }: Scenario): string =>
      solution.map(({ time, command }) => `${time} ${command}`).join();
    for (let tries = 1; ; tries++) {
      const variant = this.catalogue.chance.between(1, FRESH_VARIANTS);
      const fresh = this.catalogue.draw(variant);
      const isOther = answer(fresh) !== answer(scenario) || !scenario.draws || scenario.solution.length === 0;
      const isUnseen = this.catalogue.course.seen(this.key, variant).shown === 0;
      if ((isOther && isUnseen) || tries === TRIES_FOR_ANOTHER_ANSWER) return fresh;
    }
  }

  private next(): string | null {
    return this.catalogue.course.next(this.catalogue.current ?? undefined);
  }

  private describe(name: string): string {
    return `exercise ${this.catalogue.course.names.indexOf(name) + 1}, ${name}`;
  }
}

function readVariant(words: Words): number | null {
  if (words.left === 0) return null;
  const word = words.take("a number");
  words.end();
  if (/^\d+$/.test(word) && Number(word) <= LAST_VARIANT) return Number(word);
  throw new UserError(
    `${quoted(word)} is not a variant; they are numbered from 0 to ${LAST_VARIANT.toLocaleString("en-US")}`,
  );
}
