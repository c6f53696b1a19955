import type { ConfigurationRequest } from "../../sim/answering-service/shared-segment.ts";
import type { LineId } from "../../sim/vocabulary.ts";
import { groupBy } from "../text/group-by.ts";
import { listRanges } from "../text/ranges.ts";
import { UserError } from "../text/user-error.ts";
import { type Alert, alertedLines } from "../world/alerts.ts";
import type { World } from "../world/world.ts";
import type { Command } from "./command.ts";
import { readRequest } from "./configuration-request.ts";
import { linesData, summariseStates } from "./line-reports.ts";
import { completeLines, NO_MATCH } from "./line-selection.ts";
import { ReturnWarnings } from "./return-warnings.ts";
import { asState, STATES } from "./states.ts";

export const setLineConfig: Command = {
  name: "set_line_config",
  short: "slc",
  also: [
    "open",
    "close",
    "enable",
    "disable",
    "set",
    "config",
    "configure",
    "return",
    "restore",
    "reopen",
    "activate",
    "deactivate",
    "busy",
    "unbusy",
    "block",
    "unblock",
    "reset",
    "on-hook",
    "off-hook",
    "disabled",
    "online",
    "offline",
    "set_line",
    "set_lines",
  ],
  origin: "thesis",
  syntax: [
    "LINES STATE [LINES STATE ...]",
    "-type T STATE=N [STATE=N ...] [-type T ...]",
    "-type T STATE",
    "all|none STATE",
  ],
  summary: "Say which lines answer callers.",
  details: [
    "STATE is on-hook (will answer), off-hook (will not) or disabled (out of order). A line in use keeps its user, and takes the state when the user leaves: it is pending. The latest request wins, and on-hook cancels it.",
    "on-hook=N keeps N lines of the type in service, counting lines in use, and puts its other working lines off-hook. off-hook=N is the mirror image. disabled=N raises the number disabled and never lowers it.",
    "After all, later lines overrule it: all on-hook tty106 off-hook never opens tty106. Otherwise a line can be given only one state. A request that is wrong anywhere changes nothing.",
    "-status repaired returns the disabled lines that field service has reported on. Besides that, only its exact name, -status disabled or none disabled takes a line out of disabled, or cancels a pending disabled. A line that failed its last test, or is still under repair, is returned with a warning.",
  ],
  examples: [
    ["set_line_config all on-hook", "open every line"],
    ["slc tty100-tty103 off-hook tty104 disabled", "close four lines, and mark one out of order"],
    ["slc -type 1050 on-hook=8", "keep eight 1050 lines in service"],
    ["slc 1050 except tty106 on-hook", "open every 1050 line but one"],
    ["slc -status repaired on-hook", "return every repaired line to service"],
    ["slc none disabled", "return every disabled line to off-hook"],
  ],
  needs: "operator",
  changes: true,
  complete(before, names) {
    const [first, last = ""] = [before[0], before.at(-1)];
    const counts = STATES.map((state) => `${state}=`);
    if (first === undefined) return ["none", ...completeLines(before, names)];
    if (first === "none") return before.length === 1 ? STATES : [];
    if (before.at(-2) === "-type") return [...STATES, ...counts, "except", "-status"];
    if (last.includes("=")) return [...counts, "-type"];
    const endsClause =
      asState(last) && before.length > 1 && !["-status", "except"].includes(before.at(-2) ?? "");
    if (!endsClause) return completeLines(before, names, STATES);
    return first === "-type" ? ["-type"] : ["except", ...names.lines];
  },
  run(words, world) {
    const request = readRequest(words, world);
    if (world.site.supervisor.systemControl.phase === "closing" && opensLines(request)) {
      throw new UserError("the system is shutting down; type shutdown -cancel before you open lines");
    }
    const earlier = new Set(world.alerts.open);
    const wereDisabled = new Set(alertedLines([...earlier].filter(({ clearedAt }) => clearedAt === null)));
    const doubtful = new ReturnWarnings(world);
    const reply = world.site.operator.setLineConfig(request);
    if ("refused" in reply) throw new UserError(reply.refused);
    const failed = [...world.alerts.open].filter((alert) => alert.by === "service" && !earlier.has(alert));
    const warnings = doubtful.afterRequest(new Set(alertedLines(failed)));
    const rows = [
      ...(reply.lines.length > 0 ? summariseStates(reply.lines) : NO_MATCH.rows),
      ...reply.remarks,
      ...describeFailures(world, failed, wereDisabled),
      ...warnings.rows,
    ];
    if (reply.passedOver.length > 0) {
      rows.push(
        `Passed over ${listRanges(reply.passedOver)}: a disabled line is returned only when you ask for it, as by its own name or -status repaired.`,
      );
    }
    return {
      rows,
      data: { ...linesData(world, reply.lines), passed_over: reply.passedOver, ...warnings.data },
    };
  },
};

/** What became of the lines that did not obey, and what to do about them. */
function describeFailures(
  world: World,
  failed: readonly Alert[],
  wereDisabled: ReadonlySet<LineId>,
): string[] {
  const { alerts, directory } = world;
  const kind = ({ line, reason }: Alert): string =>
    `${wereDisabled.has(line)} ${alerts.progress(line)} ${reason}`;
  return groupBy(failed, kind).map((alike) => {
    const [{ line, reason }] = alike;
    const names = listRanges(directory.names(alertedLines(alike)));
    const next =
      alerts.progress(line) === "under-repair"
        ? "Wait for field service's report"
        : "Use repair, and wait for its report";
    const state = wereDisabled.has(line) ? "still disabled, with a new alert" : "now disabled, with an alert";
    return `${names} did not obey, and ${alike.length > 1 ? "are" : "is"} ${state} (${reason}). ${next}.`;
  });
}

/** Whether the request could let a caller in. */
function opensLines(request: ConfigurationRequest): boolean {
  if (request.form === "names") return request.lines.some(({ status }) => status === "on-hook");
  if (request.form === "types") {
    return request.types.some(({ counts }) =>
      typeof counts === "string"
        ? counts === "on-hook"
        : (counts["on-hook"] ?? 0) > 0 || "off-hook" in counts,
    );
  }
  // `none disabled` would cancel what is pending on an active line, which then returns on-hook.
  return request.form === "all" ? request.status === "on-hook" : request.status !== "on-hook";
}
