import type { Clock } from "../kernel/clock.ts";
import type { Millis } from "../vocabulary.ts";
import type { ProcessControl } from "./process-control.ts";
import type { UserProcessGroup } from "./user-process-group.ts";

/** The privileged routine that logs users out against their will, as the Answering Service cannot. */
export class AutomaticLogout {
  private readonly clock: Clock;
  private readonly processControl: ProcessControl;

  constructor(clock: Clock, processControl: ProcessControl) {
    this.clock = clock;
    this.processControl = processControl;
  }

  allot(group: UserProcessGroup, allotment: Millis): void {
    this.clock.set(group, allotment);
  }

  /** Ends these groups and no others: whoever has a line next is not bumped in their place. */
  bump(groups: readonly UserProcessGroup[], grace: Millis): void {
    if (grace === 0) {
      this.logOut(groups, "bump");
      return;
    }
    this.warn(groups, "You will be logged out", grace);
    const warned = groups.map(({ id, line }) => ({ id, line }));
    this.clock.after(grace, () => {
      const stillThere = warned.flatMap(({ id, line }) => this.processControl.find(id, line) ?? []);
      this.logOut(stillThere, "bump");
    });
  }

  warn(groups: readonly UserProcessGroup[], what: string, grace: Millis): void {
    const minutes = Math.round(grace / 6000) / 10;
    for (const group of groups) group.tell(`${what} in ${minutes} minute${minutes === 1 ? "" : "s"}.`);
  }

  logOut(groups: readonly UserProcessGroup[], ending: "bump" | "shutdown"): void {
    for (const group of groups) group.end(ending);
  }
}
