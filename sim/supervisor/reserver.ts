import type { Kernel } from "../kernel/kernel.ts";
import type { LineId, Millis } from "../vocabulary.ts";

export type ProcessId = number;

export const NOBODY: ProcessId = 0;
export const ANSWERING_SERVICE: ProcessId = 1;

/** The operator's line, which has no place in the line table. */
export const OPERATOR_LINE: LineId = -1;

// A line's three figures lie side by side, so that a call touches one stretch of memory.
const [OWNER, HELD_FOR, HELD_UNTIL, WIDTH] = [0, 1, 2, 3];

/** Where a line's figures start. The operator's line comes first. */
const at = (line: LineId): number => (line + 1) * WIDTH;

/** Gives each line to at most one process. */
export class Reserver {
  private readonly kernel: Kernel;
  private readonly table: Float64Array;

  constructor(kernel: Kernel, lineCount: number) {
    this.kernel = kernel;
    this.table = new Float64Array(at(lineCount));
  }

  owner(line: LineId): ProcessId {
    return this.table[at(line) + OWNER] as ProcessId;
  }

  /** The one process that may take the line now, or NOBODY if there is no hold or it has expired. */
  holder(line: LineId): ProcessId {
    return this.kernel.clock.now < (this.table[at(line) + HELD_UNTIL] as Millis)
      ? (this.table[at(line) + HELD_FOR] as ProcessId)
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
    this.table[at(line) + OWNER] = owner;
    this.table[at(line) + HELD_FOR] = heldFor;
    this.table[at(line) + HELD_UNTIL] = heldUntil;
  }
}

export function describeProcess(process: ProcessId): string {
  return process === ANSWERING_SERVICE ? "the Answering Service" : `process group ${process}`;
}
