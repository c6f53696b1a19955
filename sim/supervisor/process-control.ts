import { Pool } from "../kernel/pool.ts";
import type { LineId } from "../vocabulary.ts";
import { ANSWERING_SERVICE, type ProcessId } from "./reserver.ts";
import type { Supervisor } from "./supervisor.ts";
import { UserProcessGroup } from "./user-process-group.ts";

/** Creates and destroys user-process-groups, and knows which is on which line. */
export class ProcessControl {
  groupCount = 0;
  private lastId = ANSWERING_SERVICE;
  private readonly supervisor: Supervisor;
  // Indexed by line + 1, so that the operator's comes first.
  private readonly groups: (UserProcessGroup | null)[];
  private readonly pool = new Pool(() => new UserProcessGroup(this.supervisor));
  private readonly toStall = new Set<LineId>();

  constructor(supervisor: Supervisor, lineCount: number) {
    this.supervisor = supervisor;
    this.groups = new Array(lineCount + 1).fill(null);
  }

  /** The next group that is made for this line will never get to run. */
  stallNext(line: LineId): void {
    this.toStall.add(line);
  }

  createGroup(line: LineId): UserProcessGroup {
    const group = this.pool.take();
    group.begin(++this.lastId, line, this.toStall.size > 0 && this.toStall.delete(line));
    this.groups[line + 1] = group;
    this.groupCount++;
    return group;
  }

  destroyGroup(group: UserProcessGroup): void {
    const { kernel } = this.supervisor;
    const { line } = group;
    if (!group.ended)
      kernel.emit({ kind: "logout", time: kernel.clock.now, line, user: null, ending: "stalled" });
    group.ended = true;
    this.groups[line + 1] = null;
    this.groupCount--;
    this.pool.giveBack(group);
  }

  groupOn(line: LineId): UserProcessGroup | null {
    return this.groups[line + 1] ?? null;
  }

  /** Null once it is destroyed. Whatever waits on the clock keeps a group's id and line, and never the group. */
  find(id: ProcessId, line: LineId): UserProcessGroup | null {
    const group = this.groupOn(line);
    return group?.id === id ? group : null;
  }

  /** Every group but the operator's, in the order of the line table. */
  userGroups(): UserProcessGroup[] {
    return this.groups.filter((group, i): group is UserProcessGroup => group !== null && i > 0);
  }
}
