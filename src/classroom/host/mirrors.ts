import type { Platform } from "../../platform/platform.ts";
import { Turns } from "../../session/turns.ts";
import type { Work } from "../../world/work.ts";
import type { ClassLimits } from "../common/limits.ts";
import type { ClassStore } from "./class-store.ts";
import { Mirror } from "./mirror.ts";
import type { Progress } from "./progress.ts";
import { type AttemptRecord, lastOpened } from "./records.ts";

export interface MirrorListener {
  /** More of the attempt's steps have been logged, or it has been opened. */
  advanced(record: AttemptRecord): void;
  /** A fault in the program. That attempt is left alone from then on, and the class goes on. */
  failed(record: AttemptRecord, error: unknown): void;
}

type MirrorSetting = Pick<Platform, "files" | "timers"> & Pick<ClassLimits, "lag">;

/**
 * The mirrors of the attempts that are under way. Those with work to do take a slice each in turn, so a seat
 * that asks for much waits for itself alone.
 */
export class Mirrors {
  private readonly store: ClassStore;
  private readonly setting: MirrorSetting;
  private readonly listener: MirrorListener;
  private readonly all = new Map<AttemptRecord, Mirror>();
  /** How the attempts stood whose mirrors have been let go. */
  private readonly retired = new Map<AttemptRecord, Progress | null>();
  /** In the order of their turns. */
  private readonly due = new Set<Mirror>();
  /** The work that each has had since it was last up to date. */
  private readonly spent = new Map<Mirror, { slices: number; time: number }>();
  private readonly broken = new Set<Mirror>();
  private readonly turns: Turns;
  private closed = false;

  constructor(store: ClassStore, setting: MirrorSetting, listener: MirrorListener) {
    this.store = store;
    this.setting = setting;
    this.listener = listener;
    this.turns = new Turns(setting.timers, () => this.serveNext());
  }

  find(record: AttemptRecord | undefined): Mirror | undefined {
    return record && this.all.get(record);
  }

  /** As far as it has been simulated; null if that is not yet as far as the log goes. */
  progressOf(record: AttemptRecord | undefined): Progress | null {
    return (record && (this.all.get(record)?.progress ?? this.retired.get(record))) ?? null;
  }

  /** The attempt has steps that its progress does not show yet. */
  isBehind(record: AttemptRecord): boolean {
    const mirror = this.all.get(record);
    return mirror ? !mirror.idle && mirror.stepCount > 0 : !this.retired.has(record) && record.opened;
  }

  /** It is so far behind that no command waits for it. */
  lags(record: AttemptRecord | undefined): boolean {
    const mirror = this.find(record);
    return mirror !== undefined && this.isPastWaitingFor(mirror, 1);
  }

  /** Opens the attempt if need be, and gives it turns until it has nothing to do. */
  wake(record: AttemptRecord): Mirror {
    const mirror = this.all.get(record) ?? new Mirror(record, this.store, this.setting.files);
    this.all.set(record, mirror);
    if (!this.broken.has(mirror)) this.due.add(mirror);
    this.carryOn();
    return mirror;
  }

  /**
   * For a command that needs these attempts as they stand now. It gives those that lag, for which it has not
   * waited, or null if it was stopped.
   */
  *catchUp(records: readonly AttemptRecord[]): Work<Set<AttemptRecord> | null> {
    const lagging = new Set<AttemptRecord>();
    for (const [i, record] of records.entries()) {
      if (!record.opened || (this.retired.has(record) && !this.all.has(record))) continue;
      const mirror = this.wake(record);
      const wanted = mirror.stepCount;
      const isThere = (): boolean => mirror.progress !== null && record.steps.length >= wanted;
      // Each one that lags leaves less patience for the next, so that many cannot add up to a long wait.
      while (!isThere() && !this.isPastWaitingFor(mirror, 1 + lagging.size)) {
        this.slice(mirror);
        if (yield i / records.length) return null;
      }
      if (!isThere()) lagging.add(record);
    }
    return lagging;
  }

  /** Notes in the log, once it is so, that the attempt's recording is on the disk under the seat's name. */
  seal(record: AttemptRecord): void {
    const { store } = this;
    const { name } = record.seat;
    const count = record.steps.length;
    const sealOnceSynced = (error: unknown): void => {
      if (error === null && !this.closed && record.seat.name === name)
        store.log({ kind: "sealed", attempt: record.id, count });
    };
    // A rename that has been logged rewrites the recording first.
    if (record.sealed !== count)
      store.whenStored(() => store.flush() && store.folder.sync(record.file, sealOnceSynced));
  }

  carryOn(): void {
    if (this.hasWork) this.turns.wake();
  }

  close(): void {
    this.closed = true;
    this.turns.cancel();
  }

  private get hasWork(): boolean {
    return this.due.size > 0 && !this.closed;
  }

  /** Slices are counted as well as time, so that on a slow machine an ordinary attempt is still waited for. */
  private isPastWaitingFor(mirror: Mirror, haste: number): boolean {
    const { lag } = this.setting;
    const { slices, time } = this.spent.get(mirror) ?? { slices: 0, time: 0 };
    if (this.broken.has(mirror) || mirror.backlog > lag.steps) return true;
    return slices > lag.slices && time > lag.time / haste;
  }

  /** Gives a slice to the mirror that has waited longest. True if any has more to do. */
  private serveNext(): boolean {
    const [mirror] = this.due;
    // With the disk full, more work would only pile up in memory.
    if (!mirror || this.store.trouble !== null) return false;
    this.due.delete(mirror);
    this.slice(mirror);
    if (this.broken.has(mirror)) return this.hasWork;
    if (mirror.idle) this.retireIfPast(mirror);
    else this.due.add(mirror);
    return this.hasWork;
  }

  private slice(mirror: Mirror): void {
    const { record, attempt } = mirror;
    const { timers } = this.setting;
    const before = record.steps.length;
    const startedAt = timers.now();
    try {
      mirror.work();
    } catch (error) {
      this.broken.add(mirror);
      this.due.delete(mirror);
      this.listener.failed(record, error);
    }
    const { slices = 0, time = 0 } = this.spent.get(mirror) ?? {};
    if (mirror.idle) this.spent.delete(mirror);
    else this.spent.set(mirror, { slices: slices + 1, time: time + timers.now() - startedAt });
    if (record.steps.length > before || mirror.attempt !== attempt) this.listener.advanced(record);
  }

  /** An attempt that the trainee has left is let go. A late step opens it again. */
  private retireIfPast({ record, progress }: Mirror): void {
    if (lastOpened(record.seat) === record) return;
    this.all.delete(record);
    this.retired.set(record, progress);
    this.seal(record);
  }
}
