import type { Kernel } from "../kernel/kernel.ts";
import type { LineId, Millis } from "../vocabulary.ts";

export type ProcessId = number;

export const NOBODY: ProcessId = 0;
export const ANSWERING_SERVICE: ProcessId = 1;

/** The operator's line, which has no place in the line table. */
export const OPERATOR_LINE: LineId = -1;

/** Gives each line to at most one process. */
export class Reserver {
  private readonly kernel: Kernel;
  // Indexed by line + 1, to make room for the operator's.
  private readonly owners: Float64Array;
  private readonly heldFor: Float64Array;
  private readonly heldUntil: Float64Array;

  constructor(kernel: Kernel, lineCount: number) {
    this.kernel = kernel;
    this.owners = new Float64Array(lineCount + 1);
    this.heldFor = new Float64Array(lineCount + 1);
    this.heldUntil = new Float64Array(lineCount + 1);
  }

  owner(line: LineId): ProcessId {
    return this.owners[line + 1] as ProcessId;
  }

  /** The one process that may take the line now, or NOBODY if there is no hold or it has expired. */
  holder(line: LineId): ProcessId {
    return this.kernel.clock.now < (this.heldUntil[line + 1] as Millis)
      ? (this.heldFor[line + 1] as ProcessId)
      : NOBODY;
  }

  allocate(line: LineId, process: ProcessId): boolean {
    const claim = this.owner(line) || this.holder(line);
    const granted = claim === NOBODY || claim === process;
    if (granted) this.assign(line, process, NOBODY, 0);
    this.kernel.trace?.(
      "reserver",
      line,
      `The Reserver ${granted ? "allocates" : "refuses"} the line to ${describeProcess(process)}.`,
    );
    return granted;
  }

  /** Frees a line that the process owns, or that is held for it. */
  deallocate(line: LineId, process: ProcessId): void {
    if ((this.owner(line) || this.holder(line)) === process) this.assign(line, NOBODY, NOBODY, 0);
  }

  /** Frees a line so that, for a time, only `heir` can take it. */
  deallocateFor(line: LineId, process: ProcessId, heir: ProcessId, hold: Millis): void {
    if (this.owner(line) !== process) return;
    this.assign(line, NOBODY, heir, this.kernel.clock.now + hold);
    this.kernel.trace?.("reserver", line, `The Reserver holds the line for ${describeProcess(heir)} only.`);
  }

  private assign(line: LineId, owner: ProcessId, heldFor: ProcessId, heldUntil: Millis): void {
    this.owners[line + 1] = owner;
    this.heldFor[line + 1] = heldFor;
    this.heldUntil[line + 1] = heldUntil;
  }
}

export function describeProcess(process: ProcessId): string {
  return process === ANSWERING_SERVICE ? "the Answering Service" : `process group ${process}`;
}
