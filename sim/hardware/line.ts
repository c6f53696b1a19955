import type { Kernel } from "../kernel/kernel.ts";
import type { FaultKind, LineId, Output, Signal, Typed } from "../vocabulary.ts";
import { DataSet } from "./data-set.ts";

/** How a kind of connection is cabled. */
export interface Wiring {
  exchange: boolean;
  dataSet: boolean;
}

/** The far end of a line. */
export interface Terminal {
  /** The line type that this terminal works on. */
  readonly type: string;
  /** A real person, for whom nothing may wait on the simulated clock. */
  readonly live: boolean;
  hear(signal: Signal, line: Line | null): void;
  print(output: Output): void;
}

/** The computer's end of a line. */
export interface LineAdapter {
  carrierOn(line: Line): void;
  carrierOff(line: Line): void;
  received(line: Line, typed: Typed): void;
}

/** The wire from a GIOC channel to whichever terminal is on it. */
export class Line {
  readonly id: LineId;
  readonly name: string;
  readonly type: string;
  readonly dataSet: DataSet | null;
  fault: FaultKind | null = null;
  /** Set from the first ring until either end lets go. */
  terminal: Terminal | null = null;
  carrier = false;
  /** Goes up whenever a call ends, so that a timer can tell whether its call is still on the line. */
  callsEnded = 0;
  private readonly kernel: Kernel;
  private readonly adapter: LineAdapter;

  constructor(kernel: Kernel, adapter: LineAdapter, id: LineId, name: string, type: string, wiring: Wiring) {
    this.kernel = kernel;
    this.adapter = adapter;
    this.id = id;
    this.name = name;
    this.type = type;
    this.dataSet = wiring.dataSet ? new DataSet(kernel, this) : null;
  }

  get free(): boolean {
    return this.terminal === null && this.dataSet?.state !== "busy";
  }

  /** Someone switches on the terminal of a dedicated line. */
  powerOn(terminal: Terminal): void {
    this.kernel.trace?.("terminal", this.id, `Someone switches on the terminal wired to ${this.name}.`);
    if (this.free) {
      this.seize(terminal);
      return;
    }
    if (this.terminal === null) this.kernel.trace?.("data-set", this.id, "The data set is busy: no carrier.");
    terminal.hear("busy", null);
  }

  seize(terminal: Terminal): void {
    this.terminal = terminal;
    terminal.hear("ringing", this);
    if (this.dataSet) this.dataSet.ring(terminal.live);
    else if (this.fault !== "ring-no-answer") this.raiseCarrier();
  }

  raiseCarrier(): void {
    this.carrier = true;
    this.terminal?.hear("carrier", this);
    this.adapter.carrierOn(this);
  }

  send(typed: Typed): void {
    if (this.carrier) this.adapter.received(this, typed);
  }

  /** The caller lets go. */
  hangUp(): void {
    const hadCarrier = this.carrier;
    this.callsEnded++;
    this.terminal = null;
    this.carrier = false;
    this.dataSet?.released();
    if (hadCarrier) this.adapter.carrierOff(this);
  }

  /** The computer's end, or a fault, ends the call. */
  disconnect(signal: "dropped" | "busy" = "dropped"): void {
    const { terminal } = this;
    if (terminal === null) return;
    this.hangUp();
    terminal.hear(signal, this);
  }
}
