import type { Configuration } from "../../sim/configuration.ts";
import type { Millis } from "../../sim/vocabulary.ts";
import type { Assistance } from "../commands/completion.ts";
import type { Vocabulary } from "../commands/controls.ts";
import type { Dispose } from "../platform/timers.ts";
import type { Engine } from "../session/engine.ts";
import type { SessionEvent } from "../session/events.ts";
import { Folds, type KeptFold } from "../session/folds.ts";
import { Listeners } from "../session/listeners.ts";
import { LongWork } from "../session/long-work.ts";
import { Pace } from "../session/pace.ts";
import { outcomeOf, type Reply } from "../session/reply.ts";
import { SECOND } from "../text/duration.ts";
import { Alerts } from "../world/alerts.ts";
import { Directory } from "../world/directory.ts";
import type { Fold } from "../world/events.ts";
import { Statistics } from "../world/statistics.ts";
import { runToEnd, SLICE, type Work } from "../world/work.ts";
import { isWorldEvent, type Recording } from "./format.ts";
import { timeline } from "./read.ts";
import { ReplayLanguage } from "./replay-language.ts";

type RecordedReply = Extract<SessionEvent, { kind: "reply" }>;

/** A recording being played, from its events alone. What rewinds undid is left out. */
export class Replay implements Engine {
  readonly configuration: Configuration;
  readonly seed: number;
  readonly pace: Pace;
  readonly directory: Directory;
  /** The commands of a running site, which help explains and a replay refuses by name. */
  readonly vocabulary: Vocabulary;
  /** Where playing begins: at boot, or where the trainee of an exercise sat down. */
  readonly beginning: Millis;
  readonly horizon: Millis;
  readonly replies: readonly RecordedReply[];
  readonly rewinds: number;
  private time: Millis = 0;
  private booted = false;
  private readonly events: readonly SessionEvent[];
  private readonly folds = new Folds();
  private readonly own: { alerts: KeptFold<Alerts>; statistics: KeptFold<Statistics> };
  private readonly listeners = new Listeners<SessionEvent>();
  private readonly language: ReplayLanguage;
  private readonly work = new LongWork();
  /** Several commands can share an instant, so a place in the recording is a count of events played. */
  private played = 0;
  /** The place before the first command, and the place after each. */
  private readonly stops: readonly number[];

  constructor(recording: Recording, vocabulary: Vocabulary, speed?: number) {
    const { configuration, seed } = recording.header;
    const { events, end, rewinds } = timeline(recording);
    this.configuration = configuration;
    this.seed = seed;
    this.pace = new Pace(this, speed ?? configuration.speed);
    const exercise = recording.entries.find(({ kind }) => kind === "exercise");
    // As for the trainee, an exercise opens paused, or what was typed during the briefing would flash by.
    if (exercise) this.pace.pause();
    this.vocabulary = vocabulary;
    this.language = new ReplayLanguage(this, vocabulary);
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
    this.own = {
      alerts: this.addFold(() => new Alerts()),
      statistics: this.addFold(() => new Statistics(configuration)),
    };
  }

  get now(): Millis {
    return this.time;
  }

  get busy(): boolean {
    return this.work.busy;
  }

  get alerts(): Alerts {
    return this.own.alerts.current;
  }

  get statistics(): Statistics {
    return this.own.statistics.current;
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

  traceFor(): string {
    return "A recording has no hops. gioc resume simulates it again, and then they can be followed.";
  }

  addFold<F extends Fold>(make: () => F): KeptFold<F> {
    return this.folds.add(make, (fold) => this.catchUp(fold));
  }

  addListener(listener: (event: SessionEvent) => void): Dispose {
    return this.listeners.add(listener);
  }

  boot(): void {
    if (!this.booted) runToEnd(this.toCommand(0));
    this.booted = true;
  }

  advanceTowards(time: Millis): void {
    this.work.assertIdle();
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
    // Its own commands act on no site, so it does not matter who watches.
    const by = "operator";
    const command = text.trim();
    const outcome = yield* outcomeOf(this.work.run(this.language.run(command)));
    if (outcome === null) return null;
    this.listeners.notify({ kind: "reply", time: this.now, by, command, ok: outcome.ok, rows: outcome.rows });
    return { by, command, time: this.now, ...outcome };
  }

  assist(text: string): Assistance {
    return this.language.assist(text);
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
      this.time = event.time;
      this.played++;
      if (isWorldEvent(event)) this.folds.apply(event);
      if (event !== untold) this.listeners.notify(event);
    }
    this.time = Math.max(this.now, until);
    return true;
  }

  private *goBack(to: Millis, place: number): Work<boolean> {
    const refold = this.folds.refold();
    let played = 0;
    for (const event of this.events) {
      if (played === place) break;
      if (isWorldEvent(event)) refold.apply(event);
      if (++played % SLICE === 0 && (yield event.time / (to + 1))) return false;
    }
    const time = this.now;
    [this.time, this.played] = [to, played];
    refold.adopt((fold) => this.catchUp(fold));
    this.listeners.notify({ kind: "rewind", time, to });
    return true;
  }

  private catchUp(fold: Fold): void {
    for (const event of this.events.slice(0, this.played)) if (isWorldEvent(event)) fold.apply(event);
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
