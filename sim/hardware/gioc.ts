import type { Kernel } from "../kernel/kernel.ts";
import type { FaultKind, LineId, Output, Typed } from "../vocabulary.ts";
import type { Line, LineAdapter } from "./line.ts";

/** A data channel word, in symbols. The real bit patterns are not in the thesis. */
export type Dcw =
  "disconnect" | "set-auto-answer" | "set-busy" | "listen" | "sense" | "ring-test" | "loop-test";

export interface CommandList {
  /** The connect channel word: which channel is to run the list. */
  ccw: LineId;
  dcws: readonly Dcw[];
}

export type GiocStatus = "ok" | FaultKind;

export interface InterruptHandler {
  dialup(line: Line): void;
  hangup(line: Line): void;
  input(line: Line, typed: Typed): void;
  error(line: Line): void;
  recovery(line: Line): void;
}

/** The General Input/Output Controller: runs command lists on its channels, and interrupts. */
export class Gioc implements LineAdapter {
  readonly lines: Line[] = [];
  handler: InterruptHandler | null = null;
  onNoisyCall: ((line: Line) => void) | null = null;
  private readonly kernel: Kernel;

  constructor(kernel: Kernel) {
    this.kernel = kernel;
  }

  line(channel: LineId): Line {
    const line = this.lines[channel];
    if (line === undefined) throw new RangeError(`The GIOC has no channel ${channel}`);
    return line;
  }

  execute({ ccw, dcws }: CommandList): GiocStatus {
    const line = this.line(ccw);
    const { trace } = this.kernel;
    if (line.fault === "no-response") {
      trace?.("gioc", ccw, `The GIOC connects channel ${ccw}, which does not respond: status no-response.`);
      return "no-response";
    }
    trace?.("gioc", ccw, `The GIOC connects channel ${ccw} and runs ${dcws.join(", ")}.`);
    let status: GiocStatus = line.fault === "channel-error" ? "channel-error" : "ok";
    for (const dcw of dcws) status = this.perform(dcw, line, status);
    if (status !== "ok") trace?.("gioc", ccw, `The GIOC stores the status ${status}.`);
    return status;
  }

  private perform(dcw: Dcw, line: Line, status: GiocStatus): GiocStatus {
    if (dcw === "disconnect") line.disconnect();
    // A channel in error carries no calls, but the busy lead of its data set still works.
    else if (dcw === "set-busy") line.dataSet?.setState("busy");
    else if (dcw === "set-auto-answer" && status === "ok") line.dataSet?.setState("auto-answer");
    else if (dcw === "ring-test" && line.fault === "ring-no-answer") return line.fault;
    else if (dcw === "loop-test" && line.fault === "noisy") return line.fault;
    return status;
  }

  write(channel: LineId, output: Output): void {
    const line = this.line(channel);
    if (line.carrier) line.terminal?.print(output);
  }

  carrierOn(line: Line): void {
    this.kernel.trace?.("gioc", line.id, `The GIOC sees carrier on channel ${line.id} and interrupts.`);
    if (line.fault === "noisy") this.onNoisyCall?.(line);
    if (line.fault === "channel-error") this.channelError(line);
    else this.handler?.dialup(line);
  }

  carrierOff(line: Line): void {
    this.handler?.hangup(line);
  }

  received(line: Line, typed: Typed): void {
    this.handler?.input(line, typed);
  }

  respondsAgain(line: Line): void {
    this.kernel.trace?.("gioc", line.id, `The GIOC hears from channel ${line.id} again and interrupts.`);
    this.handler?.recovery(line);
  }

  channelError(line: Line): void {
    this.kernel.trace?.("gioc", line.id, `The GIOC finds an error on channel ${line.id} and interrupts.`);
    this.handler?.error(line);
    line.disconnect();
  }
}
