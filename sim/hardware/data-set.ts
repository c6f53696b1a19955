import { Timer } from "../kernel/clock.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { DataSetState, Millis } from "../vocabulary.ts";
import type { HuntGroup } from "./hunt-group.ts";
import type { Line } from "./line.ts";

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
    const { kernel, line } = this;
    kernel.trace?.(
      "data-set",
      line.id,
      `The data set of ${line.name} ${state === this.state ? "stays in" : "goes to"} ${state}.`,
      "set-data-set",
      { status: state },
    );
    this.state = state;
    if (state === "busy" && !line.connected) line.disconnect("busy");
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
      kernel.trace?.(
        "data-set",
        line.id,
        `The data set of ${line.name} ${line.arrival === "dial-up" ? "rings" : "hears the terminal's data set"}, and does not answer.`,
        "no-answer",
      );
      return;
    }
    kernel.trace?.(
      "data-set",
      line.id,
      `The data set of ${line.name} answers, shakes hands and ${line.arrival === "dial-up" ? "signals call-received" : "raises carrier"}.`,
      "answer",
    );
    line.connect();
  }

  /** Lets the exchange see whether the line is free. */
  changed(): void {
    this.huntGroup?.mark(this.place, this.line.free);
  }
}
