import type { LineId } from "../../sim/vocabulary.ts";
import { groupBy } from "../text/group-by.ts";
import { listRanges } from "../text/ranges.ts";
import type { World } from "../world/world.ts";
import type { Result } from "./command.ts";

/** How far a line is from taking callers. A request that brings it nearer returns it. */
const DISTANCE = { active: 0, "on-hook": 0, "off-hook": 1, disabled: 2 };

function distanceOf({ statistics }: World, line: LineId): number {
  const { status, pending } = statistics.switches(line);
  return DISTANCE[pending ?? status];
}

/** What the operator has been told against a line. It reads no true fault. */
function doubtAbout({ alerts, tests }: World, line: LineId): string {
  const fault = tests.failed.get(line);
  if (alerts.progress(line) !== "under-repair") return `failed its last test (${fault}), and needs repair`;
  return fault ? `failed its last test (${fault}), and is still under repair` : "is still under repair";
}

/** Notes the doubtful lines before a request, in order to warn of those that it returns. */
export class ReturnWarnings {
  private readonly world: World;
  private readonly distances = new Map<LineId, number>();

  constructor(world: World) {
    this.world = world;
    for (const line of [...world.tests.failed.keys(), ...world.alerts.underRepair()])
      this.distances.set(line, distanceOf(world, line));
  }

  /** `disobeyed` are the lines that were asked to change, and were disabled instead. */
  afterRequest(disobeyed: ReadonlySet<LineId>): Result {
    const { world } = this;
    const returned = [...this.distances]
      .filter(([line, before]) => distanceOf(world, line) < before || (before > 0 && disobeyed.has(line)))
      .map(([line]) => line)
      .sort((a, b) => a - b);
    if (returned.length === 0) return { rows: [] };
    const doubts = returned.map((line) => ({
      line: world.directory.name(line),
      doubt: doubtAbout(world, line),
    }));
    const rows = groupBy(doubts, ({ doubt }) => doubt).map((alike) => {
      const names = listRanges(alike.map(({ line }) => line));
      return `Warning: ${alike.length > 1 ? "each of " : ""}${names} ${alike[0].doubt}.`;
    });
    return {
      rows,
      data: { warnings: doubts.map(({ line, doubt }) => ({ line, text: `${line} ${doubt}.` })) },
    };
  }
}
