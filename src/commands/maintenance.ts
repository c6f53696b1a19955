import type { TestReport } from "../../sim/supervisor/diagnostics.ts";
import { formatDuration, formatTimeOfDay } from "../text/duration.ts";
import { groupBy } from "../text/group-by.ts";
import { plural } from "../text/printable.ts";
import { listRanges, toRanges } from "../text/ranges.ts";
import { type Alert, alertedLines, alertState, groupFloods } from "../world/alerts.ts";
import type { World } from "../world/world.ts";
import type { Command } from "./command.ts";
import { completeLines, NO_MATCH, readOnlyLines } from "./line-selection.ts";

const FINDINGS: Record<TestReport["result"], string> = {
  ok: "passed",
  "in-use": "in use, so not tested",
  "channel-error": "FAILED: channel-error (the GIOC reports an error)",
  "no-response": "FAILED: no-response (it ignores commands)",
  "ring-no-answer": "FAILED: ring-no-answer (it does not answer a test call)",
  noisy: "FAILED: noisy (the loop test comes back garbled)",
};

function describeAlerts({ directory, site, alerts }: World, group: [Alert, ...Alert[]]): string {
  const [first] = group;
  const lines = toRanges(directory.names(alertedLines(group))).join(" ");
  const progress = alerts.describeProgress(group);
  return `${formatTimeOfDay(site.configuration.start, first.raisedAt)} ${lines} [${alertState(first)}] ${first.reason}${progress && `. ${progress}`}`;
}

export const alerts: Command = {
  name: "alerts",
  also: ["alarms", "alarm", "errors", "warnings", "problems", "faults", "complaints", "log", "messages"],
  syntax: [""],
  summary: "List the open alerts, and those lately dealt with.",
  details: ["An alert is open until it is acknowledged (ack) and cleared (its line is no longer disabled)."],
  examples: [],
  needs: "records",
  run(words, world) {
    words.end();
    const { open, closed, unacknowledged } = world.alerts;
    const seconds = (time: number | null): number | null => (time === null ? null : time / 1000);
    const record = (alert: Alert): object => ({
      line: world.directory.name(alert.line),
      reason: alert.reason,
      state: alertState(alert),
      raised: seconds(alert.raisedAt),
      acknowledged: seconds(alert.acknowledgedAt),
      cleared: seconds(alert.clearedAt),
    });
    const groups = [...world.alerts.groups(), ...groupFloods(closed).slice(0, 20)];
    return {
      rows: [
        `${plural(open.size, "open alert")}, ${unacknowledged} unacknowledged.`,
        ...groups.map((group) => describeAlerts(world, group)),
      ],
      data: { open: Array.from(open, record), history: closed.map(record) },
    };
  },
};

export const ack: Command = {
  name: "ack",
  also: ["acknowledge", "acknowledged", "clear", "dismiss", "silence", "confirm", "accept", "seen"],
  syntax: ["LINES"],
  summary: "Acknowledge alerts: say that you have seen them.",
  examples: [["ack all", "acknowledge every alert"]],
  needs: "records",
  changes: true,
  complete: completeLines,
  run(words, world) {
    const named = new Set(readOnlyLines(words, world));
    const waiting = [...world.alerts.open].filter(
      ({ line, acknowledgedAt }) => acknowledgedAt === null && named.has(line),
    );
    const lines = [...new Set(waiting.map(({ line }) => line))].sort((a, b) => a - b);
    const acknowledged = world.directory.names(lines);
    if (lines.length === 0)
      return { rows: ["No alert there waits to be acknowledged."], data: { acknowledged } };
    world.emit({ kind: "ack", time: world.now, lines });
    return {
      rows: [`Acknowledged ${plural(waiting.length, "alert")}: ${listRanges(acknowledged)}`],
      data: { acknowledged },
    };
  },
};

export const testLine: Command = {
  name: "test_line",
  also: ["test", "check", "diagnose", "diagnostics", "diag", "probe", "ping", "verify", "inspect"],
  syntax: ["LINES"],
  summary: "Run the diagnostics on idle lines.",
  details: [
    "A test finds every kind of fault, and changes nothing: disabling a line that fails is up to you.",
  ],
  examples: [["test_line tty100-tty103", "test four lines"]],
  needs: "operator",
  remembered: true,
  complete: completeLines,
  run(words, world) {
    const { directory, site } = world;
    const lines = readOnlyLines(words, world);
    if (lines.length === 0) return { ...NO_MATCH, data: { tests: [] } };
    const reports = site.operator.testLines(lines);
    world.tests.record(reports, world.now);
    const tests = reports.map(({ line, result }) => ({ line: directory.name(line), result }));
    const rank = ([{ result }]: [(typeof tests)[0], ...unknown[]]): number =>
      ["ok", "in-use"].indexOf(result);
    const rows = groupBy(tests, ({ result }) => result)
      .sort((a, b) => rank(a) - rank(b))
      .map(
        (alike) =>
          `${listRanges(
            alike.map(({ line }) => line),
            40,
          )} ${FINDINGS[alike[0].result]}`,
      );
    return { rows, data: { tests } };
  },
};

export const repair: Command = {
  name: "repair",
  also: ["fix", "mend", "service", "engineer", "technician", "field_service", "replace", "dispatch"],
  syntax: ["LINES"],
  summary: "Send field service to mend lines.",
  details: [
    "They take time, and report back. A disabled line stays disabled until you return it, as with set_line_config -status repaired on-hook.",
  ],
  examples: [
    ["repair tty100", "send field service to tty100"],
    ["repair -status disabled", "send it to every disabled line"],
  ],
  needs: "operator",
  changes: true,
  complete: completeLines,
  run(words, world) {
    const { directory, site } = world;
    const lines = readOnlyLines(words, world);
    if (lines.length === 0) return { ...NO_MATCH, data: { sent: [] } };
    const [sent, already]: [string[], string[]] = [[], []];
    for (const line of lines)
      (site.fieldService.send(site.gioc.line(line)) ? sent : already).push(directory.name(line));
    const rows = [];
    const usual = formatDuration(site.configuration.faults.meanRepair);
    if (sent.length > 0)
      rows.push(`Field service is on its way to ${listRanges(sent)}. A repair takes about ${usual}.`);
    if (already.length > 0) rows.push(`Field service is already at work on ${listRanges(already)}.`);
    const lost = directory.names(lines.filter((line) => world.alerts.progress(line) === "lost"));
    if (lost.length > 0)
      rows.push(`Another process has ${listRanges(lost)}. A repair will not bring a lost line back sooner.`);
    return { rows, data: { sent } };
  },
};
