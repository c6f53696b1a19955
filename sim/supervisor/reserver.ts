import type { Party } from "../kernel/events.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { LineId, Millis } from "../vocabulary.ts";

/** User-process-groups are numbered from 2. */
export type ProcessId = number;

export const NOBODY: ProcessId = 0;
export const ANSWERING_SERVICE: ProcessId = 1;
export const RIVAL: ProcessId = -1;

/** The operator's line, which has no place in the line table. */
export const OPERATOR_LINE: LineId = -1;

type ReleaseListener = (line: LineId, by: ProcessId) => void;

/** Gives each line to at most one process. */
export class Reserver {
  /** Off, a line that is meant for an heir is simply freed: the problem of possession. */
  holding = true;
  private readonly kernel: Kernel;
  // By line + 1, so that the operator's comes first.
  private readonly owners: ProcessId[];
  private readonly heirs: ProcessId[];
  private readonly holdEnds: Millis[];
  private readonly listeners: ReleaseListener[] = [];

  constructor(kernel: Kernel, lineCount: number) {
    this.kernel = kernel;
    this.owners = new Array(lineCount + 1).fill(NOBODY);
    this.heirs = new Array(lineCount + 1).fill(NOBODY);
    this.holdEnds = new Array(lineCount + 1).fill(0);
  }

  owner(line: LineId): ProcessId {
    return this.owners[line + 1] as ProcessId;
  }

  /** The one process that may take the line now, or NOBODY if there is no hold or it has expired. */
  holder(line: LineId): ProcessId {
    const isHeld = this.kernel.clock.now < (this.holdEnds[line + 1] as Millis);
    return isHeld ? (this.heirs[line + 1] as ProcessId) : NOBODY;
  }

  /** Tells the listener whenever a process lets go of a line. */
  onRelease(listener: ReleaseListener): void {
    this.listeners.push(listener);
  }

  allocate(line: LineId, process: ProcessId): boolean {
    const { kernel } = this;
    const claim = this.owner(line) || this.holder(line);
    const granted = claim === NOBODY || claim === process;
    if (granted) this.assign(line, process, NOBODY, 0);
    kernel.trace?.(
      "reserver",
      line,
      granted
        ? `The Reserver allocates ${kernel.lineName(line)} to ${describeProcess(process)}.`
        : `The Reserver refuses ${kernel.lineName(line)} to ${describeProcess(process)}: it ${this.owner(line) ? "belongs to" : "is held for"} ${describeProcess(claim)}.`,
      granted ? "allocate" : "refuse",
      { process: partyOf(process) ?? undefined },
    );
    return granted;
  }

  /** Frees a line that the process owns, or that is held for it. */
  deallocate(line: LineId, process: ProcessId): void {
    if ((this.owner(line) || this.holder(line)) !== process) return;
    this.assign(line, NOBODY, NOBODY, 0);
    for (const listener of this.listeners) listener(line, process);
  }

  /** Frees a line so that, for a time, only `heir` can take it. */
  deallocateFor(line: LineId, process: ProcessId, heir: ProcessId, hold: Millis): void {
    const { kernel, holding } = this;
    if (this.owner(line) !== process) return;
    this.assign(line, NOBODY, heir, holding ? kernel.clock.now + hold : 0);
    kernel.trace?.(
      "reserver",
      line,
      holding
        ? `The Reserver holds ${kernel.lineName(line)} for ${describeProcess(heir)} only.`
        : `The hold is off, so the Reserver frees ${kernel.lineName(line)} for whoever asks first.`,
      holding ? "hold" : "free",
    );
    for (const listener of this.listeners) listener(line, process);
  }

  private assign(line: LineId, owner: ProcessId, heldFor: ProcessId, heldUntil: Millis): void {
    this.owners[line + 1] = owner;
    this.heirs[line + 1] = heldFor;
    this.holdEnds[line + 1] = heldUntil;
  }
}

export function partyOf(process: ProcessId): Party | null {
  if (process === NOBODY) return null;
  if (process === RIVAL) return "rival";
  return process === ANSWERING_SERVICE ? "service" : "group";
}

export function describeProcess(process: ProcessId): string {
  if (process === NOBODY) return "nobody";
  if (process === RIVAL) return "the rival process";
  return process === ANSWERING_SERVICE ? "the Answering Service" : `process group ${process}`;
}
