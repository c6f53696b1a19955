import type { Gioc } from "../hardware/gioc.ts";
import type { Processor } from "../hardware/processor.ts";
import type { Kernel } from "../kernel/kernel.ts";
import { AutomaticLogout } from "./automatic-logout.ts";
import { Diagnostics } from "./diagnostics.ts";
import { Gim } from "./gim.ts";
import { InterruptHandler } from "./interrupt-handler.ts";
import { Ipc } from "./ipc.ts";
import { ProcessControl } from "./process-control.ts";
import { Reserver } from "./reserver.ts";
import { Rival } from "./rival.ts";
import { SystemControl } from "./system-control.ts";
import { UserIdentification } from "./user-identification.ts";

/** The parts of Multics that the Answering Service lives among. */
export class Supervisor {
  readonly kernel: Kernel;
  readonly processor: Processor | null;
  readonly ipc: Ipc;
  readonly gim: Gim;
  readonly diagnostics: Diagnostics;
  readonly reserver: Reserver;
  readonly rival: Rival;
  readonly processControl: ProcessControl;
  readonly userIdentification: UserIdentification;
  readonly automaticLogout: AutomaticLogout;
  readonly systemControl: SystemControl;

  constructor(kernel: Kernel, gioc: Gioc, processor: Processor | null, operators?: readonly string[]) {
    const lineCount = gioc.lines.length;
    this.kernel = kernel;
    this.processor = processor;
    this.ipc = new Ipc(kernel);
    const interrupts = new InterruptHandler(kernel, this.ipc, lineCount);
    gioc.handler = interrupts;
    this.gim = new Gim(kernel, gioc, interrupts);
    this.diagnostics = new Diagnostics(this);
    this.reserver = new Reserver(kernel, lineCount);
    this.rival = new Rival(this);
    this.processControl = new ProcessControl(this, lineCount);
    this.userIdentification = new UserIdentification(this, operators);
    this.automaticLogout = new AutomaticLogout(kernel.clock, this.processControl);
    this.systemControl = new SystemControl(kernel);
  }
}
