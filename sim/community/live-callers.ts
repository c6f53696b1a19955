import type { Gioc } from "../hardware/gioc.ts";
import type { Line } from "../hardware/line.ts";
import type { Pbx } from "../hardware/pbx.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { LineId, Output, Signal } from "../vocabulary.ts";
import { Call } from "./call.ts";

/** Something that a real person does at a terminal. `caller` tells the people apart. */
export type LiveAct = { caller: number } & (
  | { act: "dial"; type: string }
  | { act: "power-on"; line: LineId }
  | { act: "login"; user: string }
  | { act: "complain"; text: string }
  | { act: "logout" }
  | { act: "hangup" }
);

/** Real people's calls. They take no simulated time, and what they hear comes out as `terminal` events. */
export class LiveCallers {
  readonly calls = new Map<number, Call>();
  private readonly kernel: Kernel;
  private readonly pbx: Pbx;
  private readonly gioc: Gioc;

  constructor(kernel: Kernel, pbx: Pbx, gioc: Gioc) {
    this.kernel = kernel;
    this.pbx = pbx;
    this.gioc = gioc;
  }

  /** An act that no longer makes sense, such as a logout after being bumped, does nothing. */
  perform(action: LiveAct): void {
    const { kernel } = this;
    const call = this.calls.get(action.caller);
    if (action.act === "dial" || action.act === "power-on") {
      const to = action.act === "dial" ? action.type : this.gioc.lines[action.line];
      if (call || to === undefined) return;
      const model = typeof to === "string" ? this.pbx.terminalOf(to) : to.meantFor;
      const placed = new LiveCall(kernel, model, action.caller, this.calls);
      this.calls.set(action.caller, placed);
      placed.place(this.pbx, to);
      return;
    }
    kernel.clock.beginCause();
    if (action.act === "login")
      call?.line?.send({ kind: "login", user: action.user, valid: true, allotment: null });
    else if (action.act === "logout") call?.logOut();
    else if (action.act === "hangup") call?.hangUp();
    else
      kernel.emit({
        kind: "complaint",
        time: kernel.clock.now,
        user: call?.user ?? "A caller",
        text: action.text,
      });
  }
}

class LiveCall extends Call {
  readonly live = true;
  private readonly caller: number;
  private readonly calls: Map<number, Call>;

  constructor(kernel: Kernel, model: string, caller: number, calls: Map<number, Call>) {
    super(kernel);
    this.begin(model, false);
    this.caller = caller;
    this.calls = calls;
  }

  override hear(signal: Signal, line: Line | null): void {
    this.relay(signal, line);
    super.hear(signal, line);
  }

  override print(output: Output): void {
    this.relay(output, this.line);
    super.print(output);
  }

  protected ended(): void {
    this.calls.delete(this.caller);
  }

  private relay(heard: Signal | Output, line: Line | null): void {
    const { kernel, caller } = this;
    kernel.emit({ kind: "terminal", time: kernel.clock.now, caller, line: line?.id ?? null, heard });
  }
}
