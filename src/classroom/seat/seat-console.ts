import type { Panel } from "../../../components/screen-state.ts";
import { openSite, type SiteActivity } from "../../activities/site.ts";
import type { ConsoleHandle, Feature, FeatureKey } from "../../console/state/feature.ts";
import type { Dispose } from "../../platform/timers.ts";
import type { Session } from "../../session/session.ts";
import { ExerciseDisplay, panelRows } from "../../training/exercise-display.ts";
import { askCommand } from "../common/ask.ts";
import type { Seat } from "./seat.ts";
import type { SeatAttempt } from "./seat-attempt.ts";
import type { SeatEvent } from "./seat-options.ts";

/** What a seat's console is to show now: its exercise, or until there is one a site to look round. */
export function seatActivity(seat: Seat, remark: string | null = null): SiteActivity {
  const { current } = seat;
  if (current === null) {
    const activity = openSite(seat.options.platform, { site: "classroom", tracing: true });
    activity.engine.commands.add({ commands: [askCommand((text) => seat.raiseHand(text))] });
    const display = new SeatDisplay(seat, activity.engine, remark);
    return { ...activity, features: [display, ...activity.features] };
  }
  const { attempt, recorder } = current;
  const { session, exercise } = attempt;
  // The seat's display closes last, so that it can still send a debrief that is given on the way out.
  const features = [
    pauseDisplay(current),
    new ExerciseDisplay(exercise, { trainee: seat.status.name }),
    new SeatDisplay(seat, session, remark),
    recorder,
  ];
  return { engine: session, features, recorder, exercise, remarks: [] };
}

/** Shows how a seat stands with the host, obeys the instructor, and moves the console on to each new exercise. */
class SeatDisplay implements Feature {
  private readonly seat: Seat;
  private readonly session: Session;
  private readonly shown: SeatAttempt | null;
  private readonly stopListening: Dispose;
  private console: ConsoleHandle | null = null;
  private remark: string | null;
  private refused = false;
  private isLeaving = false;
  private toldObstacle: string | null = null;
  private name: string | null;
  private told = { connected: true, watched: false, trouble: null as string | null, held: false };

  constructor(seat: Seat, session: Session, remark: string | null) {
    this.seat = seat;
    this.session = session;
    this.remark = remark;
    this.shown = seat.current;
    this.name = seat.status.name;
    this.stopListening = seat.addListener((event) => this.hear(event));
  }

  attach(console: ConsoleHandle): void {
    const { shown, remark } = this;
    this.console = console;
    this.remark = null;
    if (remark) console.say("Your seat", [remark], { warning: true });
    if (shown) return;
    console.say(`You have a seat, ${this.seat.status.name}.`, [
      "This site is for looking round, and is not marked. Try: set_line_config all on-hook",
    ]);
  }

  detach(): void {
    this.console = null;
  }

  tick(): void {
    const { console, seat, shown, refused } = this;
    if (!console || this.isLeaving) return;
    this.isLeaving = refused || seat.current !== shown;
    if (refused) console.quit();
    else if (this.isLeaving) console.switchTo(seatActivity(seat, this.remark));
    else {
      shown?.obeyOrders();
      if (shown?.attempt.held) this.session.pace.pause();
      this.tellChanges(console);
      this.tellObstacle(console);
    }
  }

  badge(): string {
    const { name, connected, watched, trouble } = this.seat.status;
    if (!connected) return "OFFLINE";
    if (trouble !== null) return "NOT STORED";
    return watched
      ? "WATCHED"
      : this.shown?.attempt.held
        ? "CLASS PAUSED"
        : [...(name ?? "")].slice(0, 14).join("");
  }

  panel(): Panel | null {
    if (this.shown) return null;
    const rows = [{ text: "The exercise opens here by itself. To raise your hand, type: ask QUESTION" }];
    return { title: "Waiting for the instructor", rows, commands: ["ask"] };
  }

  close(): string[] {
    this.stopListening();
    this.shown?.reportClock();
    return [];
  }

  private hear(event: SeatEvent): void {
    if (event.kind === "refused") this.refused = true;
    else if (event.kind === "opened") this.remark = event.remark;
    else if (event.kind === "say") {
      this.session.addNote({
        kind: "notice",
        time: this.session.now,
        from: "the instructor",
        text: event.text,
      });
    }
  }

  private tellObstacle(console: ConsoleHandle): void {
    const { connected, obstacle } = this.seat.status;
    if (connected) this.toldObstacle = null;
    if (connected || !obstacle?.isHostUp || obstacle.reason === this.toldObstacle) return;
    this.toldObstacle = obstacle.reason;
    console.say("Still offline", [`The cause: ${obstacle.reason}.`], { warning: true });
  }

  private tellChanges(console: ConsoleHandle): void {
    const { told } = this;
    const { name, connected, watched, trouble } = this.seat.status;
    const held = this.shown?.attempt.held ?? false;
    const say = (title: string, row: string, warning = false): void => console.say(title, [row], { warning });
    this.told = { connected, watched, trouble, held };
    if (name !== this.name) say("Your name", `${name}, as the instructor has changed it.`);
    this.name = name;
    if (connected !== told.connected) {
      if (connected) say("Connected again", "What you did meanwhile is being sent.");
      else
        say(
          "The connection is lost",
          "Carry on. Your work is kept, and is sent when the connection is back.",
          true,
        );
    }
    if (trouble !== null && told.trouble === null) {
      say("The host cannot store your work", `${trouble}. Carry on: it is kept here, and sent later.`, true);
    }
    if (watched !== told.watched && connected) {
      say(
        "Your seat",
        watched
          ? "The instructor is watching your site and what you type."
          : "The instructor is no longer watching.",
      );
    }
    if (held !== told.held)
      say("The class", `The instructor has ${held ? "paused the class" : "ended the pause"}.`, held);
  }
}

/** While the instructor has paused the class, nothing on the screen offers to start the clock. */
function pauseDisplay({ attempt }: SeatAttempt): Feature {
  const idle = (key: string): FeatureKey => ({ key, label: "", run() {} });
  return {
    panel: () =>
      attempt.held
        ? { title: "Paused by the instructor", rows: panelRows(attempt.exercise.standings()) }
        : null,
    keys: () => (attempt.held ? ["ctrl-t", "ctrl-s"].map(idle) : []),
  };
}
