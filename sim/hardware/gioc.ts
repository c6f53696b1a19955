import type { Kernel } from "../kernel/kernel.ts";
import type { FaultKind, LineId, Output, Typed } from "../vocabulary.ts";
import type { Line, LineAdapter } from "./line.ts";

/** A data channel word, in symbols. The real bit patterns are not in the thesis. */
export type Dcw =
  /** Drops any call, and resets the channel to interrupt for a dial-up. */
  | "disconnect"
  /** Has the channel interrupt for a turn-on instead, as a dedicated line needs. */
  | "listen"
  | "set-auto-answer"
  | "set-busy"
  /** Reads the channel's status. Without it an error goes unreported. */
  | "sense"
  | "ring-test"
  | "loop-test";

export interface CommandList {
  /** The connect channel word: which channel is to run the list. */
  ccw: LineId;
  dcws: readonly Dcw[];
}

export type GiocStatus = "ok" | FaultKind;

export interface InterruptHandler {
  arrival(line: Line): void;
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
      trace?.(
        "gioc",
        ccw,
        `Channel ${line.id} ignores the list and stays as it was: status no-response.`,
        "no-response",
      );
      return "no-response";
    }
    trace?.("gioc", ccw, `The GIOC connects channel ${ccw} and runs ${dcws.join(", ")}.`, "execute");
    let status: GiocStatus = "ok";
    for (const dcw of dcws) status = this.perform(dcw, line) ?? status;
    if (status !== "ok") trace?.("gioc", ccw, `The GIOC stores the status ${status}.`);
    return status;
  }

  /** Returns the trouble that the word finds, if any. */
  private perform(dcw: Dcw, line: Line): FaultKind | null {
    const { fault, dataSet } = line;
    switch (dcw) {
      case "disconnect":
        if (line.terminal)
          this.kernel.trace?.("gioc", line.id, `disconnect drops the caller on ${line.name}.`);
        line.disconnect();
        line.awaited = "dial-up";
        return null;
      case "listen":
        line.awaited = "turn-on";
        return null;
      case "set-auto-answer":
        // A channel in error carries no calls, but the busy lead of its data set still works.
        if (fault !== "channel-error") dataSet?.setState("auto-answer");
        return dataSet ? null : "no-response";
      case "set-busy":
        dataSet?.setState("busy");
        return dataSet ? null : "no-response";
      case "sense":
        return fault === "channel-error" ? fault : null;
      case "ring-test":
        return fault === "ring-no-answer" ? fault : null;
      case "loop-test":
        return fault === "noisy" ? fault : null;
    }
  }

  write(channel: LineId, output: Output): void {
    const line = this.line(channel);
    if (line.connected) line.terminal?.print(output);
  }

  arrived(line: Line): void {
    const { trace } = this.kernel;
    const { id, fault, arrival, awaited } = line;
    if (fault === "noisy") this.onNoisyCall?.(line);
    if (fault === "channel-error") {
      this.channelError(line);
    } else if (arrival !== awaited) {
      trace?.("gioc", id, `Channel ${id} is set for a ${awaited}, so a ${arrival} does not interrupt.`);
    } else {
      if (fault === "no-response")
        trace?.("gioc", id, `Channel ${id} ignores commands, but still passes on what comes from the line.`);
      trace?.(
        "gioc",
        id,
        `The GIOC sees ${line.dataSet ? "carrier" : "power"} on channel ${id}, and gives a ${arrival} interrupt.`,
        "arrival",
      );
      this.handler?.arrival(line);
    }
  }

  left(line: Line): void {
    this.handler?.hangup(line);
  }

  received(line: Line, typed: Typed): void {
    this.handler?.input(line, typed);
  }

  respondsAgain(line: Line): void {
    this.kernel.trace?.("gioc", line.id, `Channel ${line.id} takes commands again, and the GIOC interrupts.`);
    this.handler?.recovery(line);
  }

  channelError(line: Line): void {
    this.kernel.trace?.(
      "gioc",
      line.id,
      `The GIOC finds an error on channel ${line.id} and interrupts.`,
      "channel-error",
    );
    this.handler?.error(line);
    line.disconnect();
  }
}
