import type { InterruptHandler as Handler } from "../hardware/gioc.ts";
import type { Line } from "../hardware/line.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { LineId, Typed } from "../vocabulary.ts";
import type { EventChannel, Ipc } from "./ipc.ts";

export type DeviceSignal = Typed | { kind: "hangup" };

const HANGUP: DeviceSignal = { kind: "hangup" };

/** Turns each interrupt of the GIOC into a wakeup on the channel that was set up for it. */
export class InterruptHandler implements Handler {
  readonly dialupChannels: (EventChannel | null)[];
  /** For lines that a user-process-group has attached. */
  readonly deviceChannels: (EventChannel<DeviceSignal> | null)[];
  errorChannel: EventChannel<LineId> | null = null;
  recoveryChannel: EventChannel<LineId> | null = null;
  private readonly kernel: Kernel;
  private readonly ipc: Ipc;

  constructor(kernel: Kernel, ipc: Ipc, lineCount: number) {
    this.kernel = kernel;
    this.ipc = ipc;
    this.dialupChannels = new Array(lineCount).fill(null);
    this.deviceChannels = new Array(lineCount).fill(null);
  }

  arrival({ id, name, arrival }: Line): void {
    const channel = this.dialupChannels[id];
    if (!channel) return;
    this.kernel.trace?.(
      "interrupt-handler",
      id,
      `The interrupt is a ${arrival} on ${name}; a wakeup is sent.`,
      "interrupt",
    );
    this.ipc.wakeup(channel, undefined);
  }

  hangup({ id, name, dataSet }: Line): void {
    const channel = this.deviceChannels[id];
    if (!channel) return;
    this.kernel.trace?.(
      "interrupt-handler",
      id,
      `${name} has lost ${dataSet ? "carrier" : "its terminal"}; its process group is woken.`,
      "interrupt",
      { process: "group" },
    );
    this.ipc.wakeup(channel, HANGUP);
  }

  input({ id }: Line, typed: Typed): void {
    const channel = this.deviceChannels[id];
    if (channel) this.ipc.wakeup(channel, typed);
  }

  error({ id, name }: Line): void {
    if (!this.errorChannel) return;
    this.kernel.trace?.(
      "interrupt-handler",
      id,
      `The interrupt is an error on ${name}; a wakeup is sent.`,
      "interrupt",
    );
    this.ipc.wakeup(this.errorChannel, id);
  }

  recovery({ id, name }: Line): void {
    if (!this.recoveryChannel) return;
    this.kernel.trace?.(
      "interrupt-handler",
      id,
      `${name} takes commands again; a wakeup is sent.`,
      "interrupt",
    );
    this.ipc.wakeup(this.recoveryChannel, id);
  }
}
