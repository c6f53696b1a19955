import type { Dcw, Gioc, GiocStatus } from "../hardware/gioc.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { LineId, Output } from "../vocabulary.ts";
import type { DeviceSignal, InterruptHandler } from "./interrupt-handler.ts";
import type { EventChannel } from "./ipc.ts";

export type DeviceIndex = number;

export type Operation = "activate" | "deactivate";

/** The command words for each operation on one class of device. */
export interface ClassDrivingTable {
  name: string;
  dcws: Record<Operation, readonly Dcw[]>;
}

/** The GIOC Interface Module: the only software that talks to the GIOC. */
export class Gim {
  private readonly kernel: Kernel;
  private readonly gioc: Gioc;
  private readonly interrupts: InterruptHandler;
  // The device table; device index 1 comes first.
  private readonly channels: LineId[] = [];
  private readonly tables: ClassDrivingTable[] = [];

  constructor(kernel: Kernel, gioc: Gioc, interrupts: InterruptHandler) {
    this.kernel = kernel;
    this.gioc = gioc;
    this.interrupts = interrupts;
  }

  /** The `set-up-device` entry: dial-ups or turn-ons on the line will wake `channel`. */
  setUpDevice(line: LineId, table: ClassDrivingTable, channel: EventChannel): DeviceIndex {
    this.interrupts.dialupChannels[line] = channel;
    this.tables.push(table);
    return this.channels.push(line);
  }

  /** Where to report a channel error, and a silent channel that responds again. */
  reportTo(errors: EventChannel<LineId>, recoveries: EventChannel<LineId>): void {
    this.interrupts.errorChannel = errors;
    this.interrupts.recoveryChannel = recoveries;
  }

  request(device: DeviceIndex, operation: Operation): GiocStatus {
    const ccw = this.channels[device - 1];
    const table = this.tables[device - 1];
    if (ccw === undefined || table === undefined) throw new RangeError(`No device has index ${device}`);
    const dcws = table.dcws[operation];
    this.kernel.trace?.(
      "gim",
      ccw,
      `The GIM builds from the ${table.name} driving table: CCW channel ${ccw}; DCW ${dcws.join("; DCW ")}.`,
      "build",
      { words: dcws },
    );
    return this.gioc.execute({ ccw, dcws });
  }

  /** Runs the words of a test and diagnostic routine. */
  runTest(line: LineId, dcws: readonly Dcw[]): GiocStatus {
    this.kernel.trace?.(
      "gim",
      line,
      `The GIM builds the test: CCW channel ${line}; DCW ${dcws.join("; DCW ")}.`,
      "build",
      { words: dcws },
    );
    return this.gioc.execute({ ccw: line, dcws });
  }

  /** Keeps a line busy with a process's own traffic, or ends that. */
  engage(line: LineId, engaged: boolean): void {
    this.gioc.line(line).engage(engaged);
  }

  /** Sends what is typed on the line, and the end of its call, to `channel`; null stops that. */
  attach(line: LineId, channel: EventChannel<DeviceSignal> | null): void {
    this.interrupts.deviceChannels[line] = channel;
  }

  /** The line's name, the terminal at its far end and the one that should be there; null if nobody is connected. */
  answerback(line: LineId): { name: string; model: string; meantFor: string; live: boolean } | null {
    const { name, connected, terminal, meantFor } = this.gioc.line(line);
    return connected && terminal ? { name, model: terminal.model, meantFor, live: terminal.live } : null;
  }

  write(line: LineId, output: Output): void {
    this.gioc.write(line, output);
  }
}
