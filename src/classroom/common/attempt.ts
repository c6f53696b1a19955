import type { Command } from "../../commands/command.ts";
import type { Subject } from "../../recording/format.ts";
import { checkHeader } from "../../recording/header-schema.ts";
import type { Session, SessionOptions } from "../../session/session.ts";
import { UserError } from "../../text/user-error.ts";
import { Exercise } from "../../training/exercise.ts";
import { parseScenario } from "../../training/scenario.ts";
import type { Work } from "../../world/work.ts";
import { CLASS_LIMITS } from "./limits.ts";
import type { Assignment, Order, Step } from "./messages.ts";

export const PAUSED = "the instructor has paused the class";

const MOVE_THE_CLOCK = ["start", "sim resume", "sim advance", "finish"];
const GO_BACK = ["sim rewind", "retry"];

/**
 * One trainee's go at one exercise. The seat and the host each have one, and give it the same steps in the
 * same order, so both come to the same events and the same mark. Any step at all can be taken: one that
 * makes no sense does nothing, on both sides alike. The session is not yet booted.
 */
export class Attempt {
  readonly session: Session;
  readonly exercise: Exercise;
  /** For its recording. */
  readonly subject: Subject;
  /** How the clock stood when the instructor paused it; null if there is no such pause. */
  private beforePause: "running" | "stopped" | null = null;
  private ordersObeyed = 0;
  private rewinds = 0;

  constructor(assignment: Assignment, trainee: string, newSession: (options: SessionOptions) => Session) {
    const { name, source, variant, earlier } = assignment;
    const blank = { seed: 0, trainee: null, scenario: null, cues: [] };
    const site = checkHeader({ ...blank, configuration: assignment.site }).configuration;
    const scenario = parseScenario(source, name, { site, variant });
    const session = newSession({ configuration: site, seed: scenario.seed, cues: scenario.cues });
    this.session = session;
    this.subject = { scenario: { name, source, variant }, trainee };
    this.exercise = new Exercise(session, { name, scenario, trainee, postponeBaselines: true });
    if (earlier)
      session.whenBooted(() => session.addNote({ kind: "earlier", time: session.now, ...earlier }));
    session.addListener(({ kind }) => {
      if (kind === "rewind") this.rewinds++;
    });
    const guarded = session.commands.commands.filter(({ name }) =>
      [...MOVE_THE_CLOCK, ...GO_BACK, "answer"].includes(name),
    );
    session.commands.add({ commands: guarded.map((command) => this.guard(command)) });
  }

  /** The instructor has stopped the clock. */
  get held(): boolean {
    return this.beforePause !== null;
  }

  /** The number of the order that is to be obeyed next. */
  get nextOrder(): number {
    return this.ordersObeyed;
  }

  /** It must not be stopped early. */
  *take({ time, running, command, edition = 1, order, debrief }: Step, orders: readonly Order[]): Work<void> {
    const { session, exercise } = this;
    if (time > session.now) yield* session.world.advanceTo(Math.min(time, session.reach));
    if (running) session.pace.resume();
    else session.pace.pause();
    const due = orders[this.ordersObeyed];
    if (command !== undefined) yield* session.start(command, "operator", edition);
    else if (due && order === this.ordersObeyed) yield* this.obey(due);
    else if (debrief && exercise.over) yield* exercise.concluding();
  }

  private *obey(order: Order): Work<void> {
    const { session, exercise } = this;
    const { now: time, pace } = session;
    this.ordersObeyed++;
    const tell = (text: string): void =>
      session.addNote({ kind: "notice", time, from: "the instructor", text });
    if (order.kind === "say") tell(order.text);
    else if (order.kind === "do") {
      if (!exercise.over) session.apply({ time, by: "instructor", command: order.text });
    } else {
      // Ending a pause must not start the clock of someone who was still reading.
      const runs = order.kind === "resume" && !exercise.over && (this.beforePause ?? "running") === "running";
      this.beforePause =
        order.kind === "pause" ? (this.beforePause ?? (pace.paused ? "stopped" : "running")) : null;
      if (runs) pace.resume();
      else pace.pause();
      if (order.kind !== "finish" || exercise.over) return;
      tell("Time is up. The rest of the exercise passes with nobody at the console.");
      yield* exercise.runOut();
    }
  }

  private guard(command: Command): Command {
    const { rewinds } = CLASS_LIMITS;
    return {
      ...command,
      run: (words, world, controls) => {
        // An answer moves the clock only if it is a prediction.
        const isStill = command.name === "answer" && !this.exercise.quiz.open?.question.prediction;
        if (this.held && !isStill) throw new UserError(PAUSED);
        if (GO_BACK.includes(command.name) && this.rewinds >= rewinds) {
          throw new UserError(
            `an exercise in a class can go back ${rewinds} times; ask the instructor to start it again`,
          );
        }
        return command.run(words, world, controls);
      },
    };
  }
}
