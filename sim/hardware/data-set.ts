import { Timer } from "../kernel/clock.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { Millis } from "../vocabulary.ts";
import type { HuntGroup } from "./hunt-group.ts";
import type { Line } from "./line.ts";

export type DataSetState = "auto-answer" | "busy" | "unattended";

export const HANDSHAKE: Millis = 2000;

/** The modem at the computer's end of a line. */
export class DataSet extends Timer {
  /** Until the system drives it, a data set just rings. */
  state: DataSetState = "unattended";
  /** The exchange sets these, to see when the line becomes free or engaged. */
  huntGroup: HuntGroup | null = null;
  place = 0;
  private readonly kernel: Kernel;
  private readonly line: Line;

  constructor(kernel: Kernel, line: Line) {
    super();
    this.kernel = kernel;
    this.line = line;
  }

  setState(state: DataSetState): void {
    this.state = state;
    this.kernel.trace?.("data-set", this.line.id, `The data set of ${this.line.name} goes to ${state}.`);
    if (state === "busy" && !this.line.carrier) this.line.disconnect("busy");
    this.changed();
  }

  ring(atOnce: boolean): void {
    this.changed();
    if (atOnce) this.timeUp();
    else this.kernel.clock.set(this, HANDSHAKE);
  }

  released(): void {
    this.cancel();
    this.changed();
  }

  /** It has rung for as long as a handshake takes. */
  timeUp(): void {
    const { line, kernel } = this;
    if (this.state !== "auto-answer" || line.fault === "ring-no-answer") {
      kernel.trace?.("data-set", line.id, `The data set of ${line.name} rings, and does not answer.`);
      return;
    }
    kernel.trace?.("data-set", line.id, "The data set answers, shakes hands and signals call-received.");
    line.raiseCarrier();
  }

  private changed(): void {
    this.huntGroup?.mark(this.place, this.line.free);
  }
}
