import type { LineType } from "../configuration.ts";
import type { About } from "../kernel/events.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { FaultKind, LineId, Output, Signal, Typed } from "../vocabulary.ts";
import { DataSet } from "./data-set.ts";

/** How a kind of connection is cabled. */
export interface Wiring {
  exchange: boolean;
  dataSet: boolean;
}

/** How a user is announced to the GIOC: through the exchange, or by the terminal's switch. */
export type Arrival = "dial-up" | "turn-on";

/** The far end of a line. */
export interface Terminal {
  /** Such as `Teletype 37`. */
  readonly model: string;
  /** Who is at it, once that is known. */
  readonly person: string | null;
  /** A real person, for whom nothing may wait on the simulated clock. */
  readonly live: boolean;
  hear(signal: Signal, line: Line | null): void;
  print(output: Output): void;
}

export function aboutCaller({ person, live }: Terminal, type: string): About {
  return { caller: person, live, type };
}

/** The computer's end of a line. */
export interface LineAdapter {
  arrived(line: Line): void;
  left(line: Line): void;
  received(line: Line, typed: Typed): void;
}

/** The wire from a GIOC channel to whichever terminal is on it. */
export class Line {
  readonly id: LineId;
  readonly name: string;
  readonly type: string;
  /** The terminal that it is meant for. */
  readonly meantFor: string;
  readonly dataSet: DataSet | null;
  readonly arrival: Arrival;
  /** What its channel is set to interrupt for. */
  awaited: Arrival;
  fault: FaultKind | null = null;
  /** Set from the first ring until either end lets go. */
  terminal: Terminal | null = null;
  /** Characters can pass: the data sets have carrier, or a direct line's terminal is on. */
  connected = false;
  /** Goes up whenever a call ends, so that a timer can tell whether its call is still on the line. */
  callsEnded = 0;
  private engaged = false;
  private readonly kernel: Kernel;
  private readonly adapter: LineAdapter;

  constructor(kernel: Kernel, adapter: LineAdapter, id: LineId, type: LineType, wiring: Wiring) {
    this.kernel = kernel;
    this.adapter = adapter;
    this.id = id;
    this.name = kernel.lineName(id);
    this.type = type.name;
    this.meantFor = type.terminal;
    this.dataSet = wiring.dataSet ? new DataSet(kernel, this) : null;
    this.arrival = wiring.exchange ? "dial-up" : "turn-on";
    this.awaited = this.arrival;
  }

  get free(): boolean {
    return this.terminal === null && !this.engaged && this.dataSet?.state !== "busy";
  }

  /** While the computer uses the line for a purpose of its own, callers find it busy. */
  engage(engaged: boolean): void {
    this.engaged = engaged;
    this.dataSet?.changed();
  }

  /** Someone switches on the terminal of a dedicated line. */
  powerOn(terminal: Terminal): void {
    const { kernel, id, name } = this;
    if (this.terminal !== null || this.engaged) {
      kernel.trace?.(
        "terminal",
        id,
        `Someone comes to the terminal wired to ${name}, and finds it in use.`,
        "in-use",
        aboutCaller(terminal, this.type),
      );
      terminal.hear("busy", null);
      return;
    }
    kernel.trace?.(
      "terminal",
      id,
      `Someone switches on the terminal wired to ${name}.`,
      "switch-on",
      aboutCaller(terminal, this.type),
    );
    if (this.free) {
      this.seize(terminal);
      return;
    }
    kernel.trace?.("data-set", id, `The data set of ${name} is busy: no carrier.`, "busy");
    terminal.hear("busy", null);
  }

  seize(terminal: Terminal): void {
    this.terminal = terminal;
    terminal.hear("ringing", this);
    if (this.dataSet) this.dataSet.ring(terminal.live);
    else if (this.fault !== "ring-no-answer" && this.awaited === "turn-on") this.connect();
    else
      this.kernel.trace?.(
        "gioc",
        this.id,
        `The channel of ${this.name} does not notice the terminal.`,
        "no-answer",
      );
  }

  connect(): void {
    this.connected = true;
    this.terminal?.hear("carrier", this);
    this.adapter.arrived(this);
  }

  send(typed: Typed): void {
    if (this.connected) this.adapter.received(this, typed);
  }

  /** The caller lets go. */
  hangUp(): void {
    const { connected } = this;
    this.callsEnded++;
    this.terminal = null;
    this.connected = false;
    this.dataSet?.released();
    if (connected) this.adapter.left(this);
  }

  /** The computer's end, or a fault, ends the call. */
  disconnect(signal: "dropped" | "busy" = "dropped"): void {
    const { terminal } = this;
    if (terminal === null) return;
    this.hangUp();
    terminal.hear(signal, this);
  }
}
