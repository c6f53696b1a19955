import type { Kernel } from "../kernel/kernel.ts";
import type { Phase } from "../vocabulary.ts";

export interface Service {
  /** The service calls `onReturn` when it has finished for good. */
  start(onReturn: () => void): void;
}

/** The System Control Procedure: starts the Answering Service, and has control back at the end. */
export class SystemControl {
  phase: Phase = "down";
  private readonly kernel: Kernel;

  constructor(kernel: Kernel) {
    this.kernel = kernel;
  }

  boot(service: Service, onDown: () => void): void {
    this.enter("up");
    service.start(() => {
      this.enter("down");
      onDown();
    });
  }

  enter(phase: Phase): void {
    if (phase === this.phase) return;
    this.phase = phase;
    this.kernel.emit({ kind: "system", time: this.kernel.clock.now, phase });
  }
}
