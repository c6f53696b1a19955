import { newSession } from "../../activities/site.ts";
import type { Files } from "../../platform/files.ts";
import { recordingCommands } from "../../recording/commands.ts";
import { Recorder } from "../../recording/recorder.ts";
import type { Work } from "../../world/work.ts";
import { askCommand } from "../common/ask.ts";
import { Attempt } from "../common/attempt.ts";
import { type Step, typedIn } from "../common/messages.ts";
import { STILL_TIMERS } from "../common/still-timers.ts";
import type { ClassStore } from "./class-store.ts";
import { type Progress, ProgressMeter } from "./progress.ts";
import type { AttemptRecord } from "./records.ts";

/** A recording's text, with another name in its first line. */
export function withTrainee(text: string, trainee: string): string {
  const end = text.indexOf("\n");
  return JSON.stringify({ ...JSON.parse(text.slice(0, end)), trainee }) + text.slice(end);
}

/** The host's own run of one attempt, from the seat's steps. Its recording and its mark come from here alone. */
export class Mirror {
  readonly record: AttemptRecord;
  private readonly store: ClassStore;
  private readonly files: Files;
  /** Steps that have come and have yet to be simulated. */
  private readonly queue: Step[] = [];
  private running: { attempt: Attempt; recorder: Recorder; meter: ProgressMeter } | null = null;
  private characters: number;
  /** Measured here, a seat at a time, so that drawing a large class does not hold up the keyboard. */
  private measured: Progress | null = null;
  private job: Work<void> | null;
  /** The recording so far, until it takes the place of the one in the folder. */
  private unwritten: string | null = "";

  constructor(record: AttemptRecord, store: ClassStore, files: Files) {
    this.record = record;
    this.store = store;
    this.files = files;
    this.characters = typedIn(record.steps);
    this.job = this.open();
  }

  /** Null until the steps that were logged earlier have been simulated again. */
  get attempt(): Attempt | null {
    return this.running?.attempt ?? null;
  }

  get progress(): Progress | null {
    return this.measured;
  }

  /** Logged or not. */
  get steps(): Step[] {
    return [...this.record.steps, ...this.queue];
  }

  get stepCount(): number {
    return this.record.steps.length + this.queue.length;
  }

  get backlog(): number {
    return this.queue.length;
  }

  get typed(): number {
    return this.characters;
  }

  get idle(): boolean {
    return this.job === null && this.queue.length === 0;
  }

  add(steps: readonly Step[]): void {
    this.characters += typedIn(steps);
    for (const step of steps) this.queue.push(step);
  }

  /** Does one slice of what there is to do. */
  work(): void {
    if (this.idle) return;
    this.job ??= this.takeNext();
    if (this.job.next(false).done) this.job = null;
  }

  /** Until it has caught up, the recording that is there stays as it is. */
  private *open(): Work<void> {
    const { record, store } = this;
    const attempt = new Attempt(record.assignment, record.seat.name, newSession);
    const { session } = attempt;
    const recorder = new Recorder(session, this.files, attempt.subject);
    const meter = new ProgressMeter(attempt);
    // A seat's commands reach no file of the host's, and its hand comes by a message of its own.
    session.commands.add({ commands: [...recordingCommands(null).commands, askCommand(() => {})] });
    const write = (text: string): void => {
      if (this.unwritten === null) store.record(record.file, text, false);
      else this.unwritten += text;
    };
    recorder.writeOn({ file: record.file, write, close() {} });
    session.pace.drive(STILL_TIMERS);
    yield 0;
    session.boot();
    for (const step of record.steps) {
      yield* attempt.take(step, record.orders);
      yield 0;
    }
    recorder.flush();
    // One that is safe on the disk is only being read, as for the debrief of an earlier exercise.
    if (record.sealed !== record.steps.length) this.writeAnew();
    this.measured = meter.measure();
    this.running = { attempt, recorder, meter };
    this.noteConclusion();
  }

  private writeAnew(): void {
    const { record, unwritten } = this;
    if (unwritten !== null) this.store.record(record.file, withTrainee(unwritten, record.seat.name), true);
    this.unwritten = null;
  }

  /** A step is logged only once it has been simulated, so none can stop the class from opening again. */
  private *takeNext(): Work<void> {
    const { record, running, queue } = this;
    const [step] = queue;
    if (!running || !step) return;
    this.writeAnew();
    yield* running.attempt.take(step, record.orders);
    running.recorder.flush();
    this.measured = running.meter.measure();
    queue.shift();
    this.store.log({ kind: "steps", attempt: record.id, steps: [step] });
    this.noteConclusion();
  }

  /** So that on another day the host knows it without simulating. */
  private noteConclusion(): void {
    const { record } = this;
    if (this.measured?.finished && !record.concluded)
      this.store.log({ kind: "concluded", attempt: record.id });
  }
}
