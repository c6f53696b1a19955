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
import { runToEnd, type Work } from "../../world/work.ts";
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
  /** The copying of the next entry of the journal, which can take several ticks. */
  private copying: Work<boolean> | null = null;
  private isRewinding = false;
  private isBehind = false;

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
    const { now, busy, pace } = this.attempt.session;
    if (this.console?.busy) {
      this.giveWay();
      return;
    }
    this.isBehind = takeTurn(this.host.options.timers, () => this.copySome(), COPY_TURN);
    if (this.isBehind || busy) return;
    runToEnd(session.world.advanceTo(now));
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
    const behind = this.isBehind || host.mirrors.lags(record) ? " (catching up)" : "";
    return {
      title: `Watching ${labelOf(host, record.seat)}${away}${behind}: ${attempt.exercise.scenario.title}`,
      rows: [{ text: trueFaults(faults), tone: faults.length > 0 ? "warning" : "dim" }, ...rows],
    };
  }

  /** The instructor's command would have to wait for a rewind, so that is given up, and done again afterwards. */
  private giveWay(): void {
    if (!this.isRewinding) return;
    this.copying?.next(true);
    this.copying = null;
    this.isRewinding = false;
  }

  /** Does one slice. False once all is copied. */
  private copySome(): boolean {
    const entry = this.attempt.session.journal[this.copied];
    if (!entry) return false;
    this.copying ??= reenact(this.session, [entry]);
    if (this.copying.next(false).done) {
      this.copying = null;
      this.copied++;
    }
    this.isRewinding = this.session.busy;
    return true;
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
