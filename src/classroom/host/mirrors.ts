import type { Platform } from "../../platform/platform.ts";
import { Turns } from "../../session/turns.ts";
import type { Work } from "../../world/work.ts";
import type { ClassStore } from "./class-store.ts";
import { Mirror } from "./mirror.ts";
import type { AttemptRecord } from "./register.ts";

export interface MirrorListener {
  /** More of the attempt's steps have been logged, or it has been opened. */
  advanced(record: AttemptRecord): void;
  /** A fault in the program. That attempt is left alone from then on, and the class goes on. */
  failed(record: AttemptRecord, error: unknown): void;
}

/**
 * The mirrors of the attempts that are under way. Those with work to do take a slice each in turn, so a seat
 * that asks for much waits for itself alone.
 */
export class Mirrors {
  private readonly store: ClassStore;
  private readonly platform: Pick<Platform, "files" | "timers">;
  private readonly listener: MirrorListener;
  private readonly all = new Map<AttemptRecord, Mirror>();
  /** In the order of their turns. */
  private readonly due = new Set<Mirror>();
  private readonly broken = new Set<Mirror>();
  private readonly turns: Turns;
  private closed = false;

  constructor(store: ClassStore, platform: Pick<Platform, "files" | "timers">, listener: MirrorListener) {
    this.store = store;
    this.platform = platform;
    this.listener = listener;
    this.turns = new Turns(platform.timers, () => this.serveNext());
  }

  find(record: AttemptRecord | undefined): Mirror | undefined {
    return record && this.all.get(record);
  }

  /** Opens the attempt if need be, and gives it turns until it has nothing to do. */
  wake(record: AttemptRecord): Mirror {
    const mirror = this.all.get(record) ?? new Mirror(record, this.store, this.platform.files);
    this.all.set(record, mirror);
    if (!this.broken.has(mirror)) this.due.add(mirror);
    this.carryOn();
    return mirror;
  }

  /** For a command that needs an attempt as it stands now. */
  *upToDate(record: AttemptRecord): Work<Mirror> {
    const mirror = this.wake(record);
    const wanted = mirror.stepCount;
    while ((!mirror.attempt || record.steps.length < wanted) && !this.broken.has(mirror)) {
      this.slice(mirror);
      yield 0;
    }
    return mirror;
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
    const before = record.steps.length;
    try {
      mirror.work();
    } catch (error) {
      this.broken.add(mirror);
      this.due.delete(mirror);
      this.listener.failed(record, error);
    }
    if (record.steps.length > before || mirror.attempt !== attempt) this.listener.advanced(record);
  }

  /** An attempt that the trainee has left is let go. A late step opens it again. */
  private retireIfPast({ record }: Mirror): void {
    if (record.seat.attempts.at(-1) === record) return;
    const { store } = this;
    const count = record.steps.length;
    this.all.delete(record);
    if (!store.flush()) return;
    store.folder.sync(record.file, (error) => {
      if (error === null && !this.closed) store.log({ kind: "sealed", attempt: record.id, count });
    });
  }
}
