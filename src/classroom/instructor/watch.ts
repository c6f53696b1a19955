import type { Panel } from "../../../components/screen-state.ts";
import { allCommands } from "../../activities/site.ts";
import type { Command } from "../../commands/command.ts";
import { SITE_COMMANDS } from "../../commands/site-commands.ts";
import type { ConsoleHandle, Feature, FeatureKey } from "../../console/state/feature.ts";
import { reenact } from "../../recording/reenact.ts";
import { Session } from "../../session/session.ts";
import { takeTurn } from "../../session/turns.ts";
import { UserError } from "../../text/user-error.ts";
import { panelRows } from "../../training/exercise-display.ts";
import type { Work } from "../../world/work.ts";
import type { Attempt } from "../common/attempt.ts";
import type { Host } from "../host/host.ts";
import type { AttemptRecord } from "../host/records.ts";
import { labelOf } from "./overview.ts";

const TYPED_LISTED = 20;
/** Real milliseconds of copying in each tick. A long history takes several, and the keyboard is heard between. */
const COPY_TURN = 25;

/** Its clock is the trainee's, so nothing on the instructor's console may move it. */
class WatchedSession extends Session {
  override advanceTowards(): void {}
}

/** A trainee's site on the instructor's console. It is a copy, so looking at it leaves no trace in their recording. */
export class Watch implements Feature {
  readonly session: Session;
  readonly record: AttemptRecord;
  private readonly host: Host;
  private readonly attempt: Attempt;
  private console: ConsoleHandle | null = null;
  private copied = 0;
  private copying: Work<boolean> | null = null;

  constructor(host: Host, record: AttemptRecord, attempt: Attempt) {
    const { configuration, seed, cues, pace, limits } = attempt.session;
    this.host = host;
    this.record = record;
    this.attempt = attempt;
    this.session = new WatchedSession({
      configuration,
      seed,
      cues,
      speed: pace.speed,
      tracing: true,
      commands: allCommands(),
    });
    if (limits) this.session.limit(limits);
    const ofClock = ({ name, instructor }: Command): boolean =>
      name === "sim step" || (name.startsWith("sim ") && !instructor);
    const barred = SITE_COMMANDS.commands.filter((command) => command.changes || ofClock(command));
    this.session.commands.add({ commands: barred.map(onlyWatching) });
  }

  /** For the reply to `class watch`, which is all that there is without a console. */
  describe(): string[] {
    const { session, exercise } = this.attempt;
    const typed = session.journal.flatMap((event) =>
      event.kind === "reply"
        ? [`${exercise.clock(event.time)} > ${event.command}${event.ok ? "" : " (refused)"}`]
        : [],
    );
    const { title, rows } = this.panel();
    return [title, ...rows.map(({ text }) => text), ...typed.slice(-TYPED_LISTED)];
  }

  attach(console: ConsoleHandle): void {
    this.console = console;
    this.tick();
    console.show("lines");
  }

  detach(): void {
    this.console = null;
  }

  tick(): void {
    const { session } = this;
    const { journal, now, busy, pace } = this.attempt.session;
    if (session.busy || (busy && this.copying === null)) return;
    if (this.copying === null) {
      this.copying = reenact(session, [...journal.slice(this.copied), { kind: "clock", time: now }]);
      this.copied = journal.length;
    }
    if (!takeTurn(this.host.options.timers, () => this.copySome(), COPY_TURN)) this.copying = null;
    if (pace.speed !== session.pace.speed) session.pace.setSpeed(pace.speed);
    if (pace.paused) session.pace.pause();
    else session.pace.resume();
  }

  badge(): string {
    return "WATCHING";
  }

  panel(): Panel {
    const { host, record, attempt } = this;
    const faults = attempt.session.world.site.gioc.lines.flatMap(({ name, fault }) =>
      fault ? `${name} ${fault}` : [],
    );
    const rows = panelRows(attempt.exercise.standings({ revealed: true }));
    const away = host.links.isConnected(record.seat) ? "" : " (connection lost)";
    const behind = this.copying !== null || host.mirrors.lags(record) ? " (catching up)" : "";
    return {
      title: `Watching ${labelOf(host, record.seat)}${away}${behind}: ${attempt.exercise.scenario.title}`,
      rows: [{ text: trueFaults(faults), tone: faults.length > 0 ? "warning" : "dim" }, ...rows],
    };
  }

  /** False once all is copied. It never stops inside a rewind, where the instructor's commands would have to wait. */
  private copySome(): boolean {
    let isDone: boolean | undefined;
    do isDone = this.copying?.next(false).done;
    while (this.session.busy);
    return isDone === false;
  }

  keys(): FeatureKey[] {
    return [
      {
        key: "ctrl-b",
        label: "back to the class",
        whenEmpty: true,
        run: () => this.console?.submit("class watch"),
      },
    ];
  }
}

function trueFaults(faults: readonly string[]): string {
  const more = faults.length > 2 ? `, and ${faults.length - 2} more (sim faults)` : "";
  return `True faults: ${faults.slice(0, 2).join(", ") || "none"}${more}`;
}

function onlyWatching(command: Command): Command {
  const refuse = (): never => {
    throw new UserError(
      "you are only watching this site; class do changes it, and class watch goes back to yours",
    );
  };
  return { ...command, confirm: undefined, run: refuse };
}
