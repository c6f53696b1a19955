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
  /** Several commands can share an instant, so a place in the recording is a count of events played. */
  private played = 0;
  /** The place before the first command, and the place after each. */
  private readonly stops: readonly number[];

  constructor(recording: Recording, speed?: number) {
    const { configuration, seed } = recording.header;
    const { events, end, rewinds } = timeline(recording);
    this.configuration = configuration;
    this.seed = seed;
    const exercise = recording.entries.find(({ kind }) => kind === "exercise");
    // As for the trainee, an exercise opens paused, or what was typed during the briefing would flash by.
    this.pace = { paused: exercise !== undefined, speed: speed ?? configuration.speed };
    this.directory = new Directory(configuration);
    this.events = events;
    this.replies = events.filter((event) => event.kind === "reply");
    this.rewinds = rewinds;
    this.horizon = end;
    this.beginning = Math.min(end, exercise?.time ?? 0);
    const stops = [opening(events, exercise ? this.beginning : null)];
    events.forEach(({ kind }, i) => {
      if (kind === "reply") stops.push(i + 1);
    });
    this.stops = stops;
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

  /** How many of the recorded commands have been played. */
  get commandsPlayed(): number {
    return this.stops.findLastIndex((stop, i) => i === 0 || stop <= this.played);
  }

  /** While playing, one that went by less than a real second ago is passed over, or there would be no getting past it. */
  get previousCommand(): number {
    const { paused, speed } = this.pace;
    const played = this.replies.slice(0, this.commandsPlayed);
    if (!paused) return played.findLastIndex(({ time }) => time < this.now - speed * SECOND) + 1;
    return played.at(-1)?.time === this.now ? played.length - 1 : played.length;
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
    finish(this.toCommand(0));
  }

  advanceTowards(time: Millis): void {
    this.play(Math.min(time, this.horizon), this.events.length);
  }

  /** Goes to the nearest time that the replay has. If stopped (false), a seek back changes nothing. */
  *seek(time: Millis): Work<boolean> {
    if (time < this.beginning) return yield* this.toCommand(0);
    const to = Math.min(time, this.horizon);
    return yield* this.goTo(to, this.events.findLastIndex((event) => event.time <= to) + 1);
  }

  /**
   * Goes to just after the command with this number, counted from 1; 0 is before the first. Its reply is not
   * told, and is the caller's to show.
   */
  *toCommand(number: number): Work<boolean> {
    const [stop, reply] = [this.stops[number], this.replies[number - 1]];
    if (stop === undefined) return yield* this.seek(this.horizon);
    return yield* this.goTo(reply?.time ?? this.beginning, stop, reply);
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

  private *goTo(to: Millis, place: number, untold?: SessionEvent): Work<boolean> {
    const from = this.now;
    if (to < from || place < this.played) return yield* this.goBack(to, place);
    while (!this.play(to, place, untold)) if (yield (this.now - from) / (to - from + 1)) return false;
    return true;
  }

  /** Plays one slice. True if that reached `until` or `place`. */
  private play(until: Millis, place: number, untold?: SessionEvent): boolean {
    for (let done = 0; this.played < place; done++) {
      const event = this.events[this.played] as SessionEvent;
      if (event.time > until) break;
      if (done >= SLICE && event.time > this.now) return false;
      this.now = event.time;
      this.played++;
      if (isWorldEvent(event)) for (const { current } of this.observers) current.apply(event);
      if (event !== untold) this.tell(event);
    }
    this.now = Math.max(this.now, until);
    return true;
  }

  private *goBack(to: Millis, place: number): Work<boolean> {
    const folds = this.observers.map(({ make }) => make());
    let played = 0;
    for (const event of this.events) {
      if (played === place) break;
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

/** How many events come before anything that was typed. A command's events precede its entry, so they are told apart here. */
function opening(events: readonly SessionEvent[], satDown: Millis | null): number {
  const isBoot = (event: SessionEvent): boolean =>
    event.kind === "line"
      ? event.status === "off-hook"
      : event.kind === "system" || event.kind === "operator";
  // A retry undoes the `exercise` entry, and then the reply to the retry comes first.
  const isTyped = (event: SessionEvent): boolean =>
    satDown === null ? event.time > 0 || !isBoot(event) : event.time > satDown || !isWorldEvent(event);
  const first = events.findIndex(isTyped);
  return first < 0 ? events.length : first;
}
