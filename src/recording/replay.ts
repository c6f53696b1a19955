import type { Configuration } from "../../sim/configuration.ts";
import type { Millis } from "../../sim/vocabulary.ts";
import type { Result } from "../commands/command.ts";
import type { Assistance } from "../commands/completion.ts";
import { Directory } from "../commands/directory.ts";
import { Alerts } from "../folds/alerts.ts";
import { Statistics } from "../folds/statistics.ts";
import type { Engine, Pace } from "../session/engine.ts";
import type { Fold, SessionEvent } from "../session/events.ts";
import type { Reply } from "../session/reply.ts";
import { finish, SLICE, type Work } from "../session/work.ts";
import { SECOND } from "../text/duration.ts";
import { UserError } from "../text/user-error.ts";
import { isWorldEvent, type Recording } from "./format.ts";
import { timeline } from "./read.ts";
import { assistReplay, runInReplay } from "./replay-commands.ts";

type RecordedReply = Extract<SessionEvent, { kind: "reply" }>;

interface Observer {
  make(): Fold;
  current: Fold;
}

/** A recording being played, from its events alone. What rewinds undid is left out. */
export class Replay implements Engine {
  readonly configuration: Configuration;
  readonly seed: number;
  readonly pace: Pace;
  readonly directory: Directory;
  readonly trace = "A recording has no hops. gioc resume simulates it again, and then they can be followed.";
  /** Where playing begins: at boot, or where the trainee of an exercise sat down. */
  readonly beginning: Millis;
  readonly horizon: Millis;
  readonly replies: readonly RecordedReply[];
  readonly rewinds: number;
  now: Millis = 0;
  private readonly events: readonly SessionEvent[];
  private readonly observers: Observer[] = [];
  private readonly folds: {
    alerts: { readonly current: Alerts };
    statistics: { readonly current: Statistics };
  };
  private readonly listeners = new Set<(event: SessionEvent) => void>();
  private played = 0;

  constructor(recording: Recording, speed?: number) {
    const { configuration, seed } = recording.header;
    const { events, end, rewinds } = timeline(recording);
    this.configuration = configuration;
    this.seed = seed;
    this.pace = { paused: false, speed: speed ?? configuration.speed };
    this.directory = new Directory(configuration);
    this.events = events;
    this.replies = events.filter((event) => event.kind === "reply");
    this.rewinds = rewinds;
    this.horizon = end;
    this.beginning = Math.min(end, recording.entries.find(({ kind }) => kind === "exercise")?.time ?? 0);
    this.folds = {
      alerts: this.observe(() => new Alerts()),
      statistics: this.observe(() => new Statistics(configuration)),
    };
  }

  get alerts(): Alerts {
    return this.folds.alerts.current;
  }

  get statistics(): Statistics {
    return this.folds.statistics.current;
  }

  /** The time of the next recorded command, or the end. */
  get nextCommand(): Millis {
    return this.replies.find(({ time }) => time > this.now)?.time ?? this.horizon;
  }

  /** While playing, one that went by less than a real second ago is passed over, or there would be no getting past it. */
  get previousCommand(): Millis {
    const before = this.now - (this.pace.paused ? 0 : this.pace.speed * SECOND);
    return this.replies.findLast(({ time }) => time < before)?.time ?? this.beginning;
  }

  observe<F extends Fold>(make: () => F): { readonly current: F } {
    const observer = { make, current: make() };
    this.observers.push(observer);
    return observer;
  }

  listen(listener: (event: SessionEvent) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  boot(): void {
    finish(this.seek(this.beginning));
  }

  advanceTowards(time: Millis): void {
    const until = Math.min(time, this.horizon);
    for (let done = 0; ; done++) {
      const event = this.events[this.played];
      if (event === undefined || event.time > until) break;
      if (done >= SLICE && event.time > this.now) return;
      this.now = event.time;
      this.played++;
      if (isWorldEvent(event)) for (const { current } of this.observers) current.apply(event);
      this.tell(event);
    }
    this.now = Math.max(this.now, until);
  }

  /** Goes to the nearest time that the recording has. If stopped (false), a seek back changes nothing. */
  *seek(time: Millis): Work<boolean> {
    const [from, to] = [this.now, Math.max(0, Math.min(time, this.horizon))];
    if (to < from) return yield* this.goBack(to);
    for (this.advanceTowards(to); this.now < to; this.advanceTowards(to)) {
      if (yield (this.now - from) / (to - from)) return false;
    }
    return true;
  }

  *start(text: string): Work<Reply | null> {
    const command = text.trim();
    let result: Result | null;
    let ok = true;
    try {
      result = yield* runInReplay(command, this);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      [ok, result] = [false, { rows: [error.message] }];
    }
    if (result === null) return null;
    this.tell({ kind: "reply", time: this.now, command, ok, rows: result.rows });
    return { command, ok, time: this.now, data: {}, effect: null, ...result };
  }

  assist(text: string): Assistance {
    return assistReplay(text, this);
  }

  private *goBack(to: Millis): Work<boolean> {
    const folds = this.observers.map(({ make }) => make());
    let played = 0;
    for (const event of this.events) {
      if (event.time > to) break;
      if (isWorldEvent(event)) for (const fold of folds) fold.apply(event);
      if (++played % SLICE === 0 && (yield event.time / (to + 1))) return false;
    }
    this.observers.forEach((observer, i) => {
      observer.current = folds[i] as Fold;
    });
    const time = this.now;
    [this.now, this.played] = [to, played];
    this.tell({ kind: "rewind", time, to });
    return true;
  }

  private tell(event: SessionEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
