import type { LineReport } from "../../sim/answering-service/shared-segment.ts";
import { respell } from "../../sim/kernel/respell.ts";
import { columns } from "../text/columns.ts";
import { groupBy } from "../text/group-by.ts";
import { plural } from "../text/printable.ts";
import { listRanges } from "../text/ranges.ts";
import type { World } from "../world/world.ts";

const MOST_LISTED = 12;
const MOST_RANGES = 40;

// The service keeps no names of users, so they come from Process Control.
function userOn({ site }: World, { line }: LineReport): string | null {
  return site.supervisor.processControl.groupOn(line)?.user ?? null;
}

function state({ status, pending, lost }: LineReport): string {
  if (lost) return `${status}, lost to another process`;
  return pending ? `${status}, pending ${pending}` : status;
}

function ranges(reports: readonly LineReport[]): string {
  return listRanges(
    reports.map(({ name }) => name),
    MOST_RANGES,
  );
}

export function linesData(world: World, reports: readonly LineReport[]): Record<string, unknown> {
  return {
    lines: reports.map((report) => {
      const { name, type, status, pending, lost } = report;
      return { name, type, status, pending, user: userOn(world, report), ...(lost && { lost }) };
    }),
  };
}

/** A row for each state: `tty100-tty115 on-hook`. */
export function summariseStates(reports: readonly LineReport[]): string[] {
  return groupBy(reports, state).map((alike) => `${ranges(alike)} ${state(alike[0])}`);
}

/** A few lines one by one; many by type and state. */
export function describeInventory(world: World, reports: readonly LineReport[]): string[] {
  if (reports.length === 0) return ["No line matches."];
  if (reports.length <= MOST_LISTED) {
    return columns(
      reports.map((report) => [
        report.name,
        report.type,
        state(report),
        respell(userOn(world, report) ?? ""),
      ]),
    );
  }
  return groupBy(reports, ({ type }) => type)
    .flatMap((ofType) => groupBy(ofType, state))
    .map(
      (alike) =>
        `${ranges(alike)} ${state(alike[0])}  (type ${alike[0].type}, ${plural(alike.length, "line")})`,
    );
}
