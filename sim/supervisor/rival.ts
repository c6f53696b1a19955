import type { Timer } from "../kernel/clock.ts";
import type { LineId, Millis } from "../vocabulary.ts";
import { ANSWERING_SERVICE, RIVAL } from "./reserver.ts";
import type { Supervisor } from "./supervisor.ts";

/** How long the rival uses a line that it gets. */
export const RIVAL_KEEPS: Millis = 300_000;

/** The "other process" of chapter 4, which asks for a line whenever the Answering Service lets go of it. */
export class Rival {
  wanted: ReadonlySet<LineId> = new Set();
  private readonly supervisor: Supervisor;
  /** Each line that it has, and when it will give it back. */
  private readonly held = new Map<LineId, Timer>();

  constructor(supervisor: Supervisor) {
    this.supervisor = supervisor;
    supervisor.reserver.onRelease((line, by) => {
      // Being ready to run already, it has its turn before the new group does.
      if (by === ANSWERING_SERVICE && this.wanted.has(line))
        supervisor.kernel.clock.soon(() => this.ask(line));
    });
  }

  holds(line: LineId): boolean {
    return this.held.has(line);
  }

  /** From now on it wants these lines and no others, and so gives back any others that it has. */
  want(lines: Iterable<LineId>): void {
    this.wanted = new Set(lines);
    for (const line of this.held.keys()) if (!this.wanted.has(line)) this.giveBack(line);
  }

  private ask(line: LineId): void {
    const { kernel, reserver, gim } = this.supervisor;
    kernel.trace?.(
      "rival",
      line,
      `The rival process asks the Reserver for ${kernel.lineName(line)}.`,
      "rival-asks",
    );
    if (!reserver.allocate(line, RIVAL)) return;
    kernel.trace?.(
      "rival",
      line,
      `The rival puts ${kernel.lineName(line)} to its own use, from under the caller.`,
      "rival-takes",
    );
    this.held.set(
      line,
      kernel.clock.after(RIVAL_KEEPS, () => this.giveBack(line)),
    );
    gim.engage(line, true);
    gim.write(line, { kind: "taken" });
  }

  private giveBack(line: LineId): void {
    const { kernel, reserver, gim } = this.supervisor;
    this.held.get(line)?.cancel();
    this.held.delete(line);
    kernel.trace?.(
      "rival",
      line,
      `The rival has done with ${kernel.lineName(line)}, and gives it back.`,
      "rival-leaves",
    );
    gim.engage(line, false);
    reserver.deallocate(line, RIVAL);
  }
}
