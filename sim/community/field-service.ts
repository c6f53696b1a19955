import type { Faults } from "../hardware/faults.ts";
import type { Line } from "../hardware/line.ts";
import type { Kernel } from "../kernel/kernel.ts";
import { Random } from "../kernel/random.ts";
import type { LineId, Millis } from "../vocabulary.ts";

/** The people who mend lines. They report back, and leave returning the line to the operator. */
export class FieldService {
  private readonly kernel: Kernel;
  private readonly faults: Faults;
  private readonly meanRepair: Millis;
  private readonly working = new Set<LineId>();
  private readonly visits = new Map<LineId, number>();

  constructor(kernel: Kernel, faults: Faults, meanRepair: Millis) {
    this.kernel = kernel;
    this.faults = faults;
    this.meanRepair = meanRepair;
  }

  /** False if they are already at work on the line. */
  send(line: Line): boolean {
    const { kernel, meanRepair } = this;
    const { id } = line;
    if (this.working.has(id)) return false;
    this.working.add(id);
    const visit = (this.visits.get(id) ?? 0) + 1;
    this.visits.set(id, visit);
    kernel.emit({ kind: "repair", time: kernel.clock.now, line: id, stage: "sent", found: null });
    // A stream for each visit, so that a repair takes as long whatever order the lines are reported in.
    const takes = new Random(kernel.seed, `repair ${id} ${visit}`).between(meanRepair / 2, meanRepair * 1.5);
    kernel.clock.after(takes, () => {
      const found = line.fault;
      this.working.delete(id);
      this.faults.set(line, null);
      kernel.emit({ kind: "repair", time: kernel.clock.now, line: id, stage: "done", found });
    });
    return true;
  }
}
