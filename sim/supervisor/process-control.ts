import type { LineId } from "../vocabulary.ts";
import { ANSWERING_SERVICE } from "./reserver.ts";
import type { Supervisor } from "./supervisor.ts";
import { UserProcessGroup } from "./user-process-group.ts";

/** Creates and destroys user-process-groups, and knows which is on which line. */
export class ProcessControl {
  groupCount = 0;
  private lastId = ANSWERING_SERVICE;
  private readonly supervisor: Supervisor;
  // Indexed by line + 1, so that the operator's comes first.
  private readonly groups: (UserProcessGroup | null)[];
  private readonly spare: UserProcessGroup[] = [];

  constructor(supervisor: Supervisor, lineCount: number) {
    this.supervisor = supervisor;
    this.groups = new Array(lineCount + 1).fill(null);
  }

  createGroup(line: LineId): UserProcessGroup {
    const group = this.spare.pop() ?? new UserProcessGroup(this.supervisor);
    group.begin(++this.lastId, line);
    this.groups[line + 1] = group;
    this.groupCount++;
    return group;
  }

  destroyGroup(group: UserProcessGroup): void {
    // A group that has not ended by itself may yet wake up, so its entry is not used again.
    if (group.ended) this.spare.push(group);
    group.ended = true;
    this.groups[group.line + 1] = null;
    this.groupCount--;
  }

  groupOn(line: LineId): UserProcessGroup | null {
    return this.groups[line + 1] ?? null;
  }

  /** Every group but the operator's, in the order of the line table. */
  userGroups(): UserProcessGroup[] {
    return this.groups.filter((group, i): group is UserProcessGroup => group !== null && i > 0);
  }
}
