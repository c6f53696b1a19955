import type { LineId, Millis, Status } from "../../sim/vocabulary.ts";
import { columns } from "../text/columns.ts";
import { formatDuration, parseDuration, SECOND } from "../text/duration.ts";
import { UserError } from "../text/user-error.ts";
import { huntPlace } from "../world/hunt-order.ts";
import type { RecentPast } from "../world/recent-past.ts";
import type { TypeFigures } from "../world/statistics.ts";
import type { PortableCommand, Result } from "./command.ts";
import { completeLines, type Inventory, NO_MATCH, readOnlyLines } from "./line-selection.ts";
import type { Words } from "./words.ts";

/** The time from `since` to `now`, with the past that covers it. */
interface Stretch {
  past: RecentPast;
  since: Millis;
  now: Millis;
}

const seconds = (length: Millis | null): number | null => (length === null ? null : length / SECOND);
const spell = (length: Millis | null): string => (length ? formatDuration(length) : "-");

/** `-last DURATION` may stand anywhere, and its duration may be in parts, as in `1h 30m` or `10 minutes`. */
function readLast(words: Words): Millis | null {
  const value = words.dropWithValue("-last", /^(\d+[dhms]|days?|hours?|min(ute)?s?|sec(ond)?s?)$/i);
  if (value === null) return null;
  words.needEdition(2);
  if (value === "") throw new UserError('expected a duration such as 30m or 2h after "-last"');
  return parseDuration(value);
}

function typeRecord(type: string, { offered, outcomes }: TypeFigures): Record<string, string | number> {
  return {
    type,
    offered,
    connected: outcomes.connected,
    busy: outcomes.busy,
    no_answer: outcomes["no-answer"],
    ignored: outcomes.ignored,
    wrong_terminal: outcomes["wrong-terminal"],
    taken: outcomes.taken,
  };
}

function typeTable(types: readonly Record<string, string | number>[]): string[] {
  const heads = ["TYPE", "OFFERED", "CONNECTED", "BUSY", "NO ANSWER", "IGNORED", "WRONG TERMINAL"];
  // Only a rival takes lines, and the table is wide enough without.
  if (types.some(({ taken }) => taken !== 0)) heads.push("TAKEN");
  return columns([heads, ...types.map((figures) => Object.values(figures).slice(0, heads.length))]);
}

function sinceBoot(
  { directory, statistics }: Inventory,
  named: readonly LineId[],
): Required<Omit<Result, "effect">> {
  const lines = named.map((line) => ({
    name: directory.name(line),
    calls: statistics.calls(line),
    mean_session: seconds(statistics.meanSession(line)),
    hunt: huntPlace(directory.configuration, line)?.place ?? null,
  }));
  const cells = lines.map(({ name, calls, mean_session: mean, hunt }) => [
    name,
    calls,
    spell(mean && mean * SECOND),
    hunt ?? "",
  ]);
  return { rows: columns([["LINE", "CALLS", "MEAN SESSION", "HUNT"], ...cells]), data: { lines } };
}

/** Calls and sessions are those that began in the stretch. */
function lineIn({ past, since, now }: Stretch, line: LineId) {
  const stretches = past.stretches(line, since);
  const calls = stretches.filter(({ status, from }) => status === "active" && from > since);
  const lengths = calls.flatMap(({ from, to }) => (to === null ? [] : to - from));
  const sum = (all: readonly Millis[]): Millis => all.reduce((total, length) => total + length, 0);
  const timeIn = (wanted: Status): Millis =>
    sum(
      stretches.map(({ status, from, to }) => (status === wanted ? (to ?? now) - Math.max(from, since) : 0)),
    );
  return {
    calls: calls.length,
    mean: lengths.length > 0 ? Math.round(sum(lengths) / lengths.length) : null,
    times: (["active", "on-hook", "off-hook", "disabled"] as const).map(timeIn),
    unanswered: past.suspects.unanswered.get(line)?.filter((time) => time > since).length ?? 0,
  };
}

function inStretch(
  { directory }: Inventory,
  named: readonly LineId[],
  stretch: Stretch,
): Required<Omit<Result, "effect">> {
  const figures = named.map((line) => ({ line, name: directory.name(line), ...lineIn(stretch, line) }));
  const heads = ["LINE", "CALLS", "MEAN SESSION", "IN USE", "IDLE", "CLOSED", "DISABLED", "NO ANSWER?"];
  const cells = figures.map(({ name, calls, mean, times, unanswered }) => [
    name,
    calls,
    spell(mean),
    ...times.map(spell),
    unanswered,
  ]);
  const lines = figures.map(
    ({
      line,
      name,
      calls,
      mean,
      times: [active = 0, onHook = 0, offHook = 0, disabled = 0],
      unanswered,
    }) => ({
      name,
      calls,
      mean_session: seconds(mean),
      hunt: huntPlace(directory.configuration, line)?.place ?? null,
      active: seconds(active),
      on_hook: seconds(onHook),
      off_hook: seconds(offHook),
      disabled: seconds(disabled),
      unanswered,
    }),
  );
  return { rows: columns([heads, ...cells]), data: { lines } };
}

export const stats: PortableCommand = {
  name: "stats",
  also: ["statistics", "calls", "figures", "traffic", "metrics", "counts", "report"],
  syntax: ["[LINES] [-last DURATION]"],
  summary: "Count the calls, by type or line by line.",
  details: [
    "A line with no calls among busy neighbours may be ringing unanswered. One with very short sessions may be noisy. HUNT is its place in the PBX's hunt.",
    "The figures are since boot, which hides a line that has only lately gone bad. -last gives a recent stretch instead: up to 8h, or 2h on a site of over 10,000 lines. Its NO ANSWER? counts the unanswered calls that probably rang on that line.",
  ],
  examples: [
    ["stats", "calls offered, connected and refused, by type"],
    ["stats tty1*", "calls and mean session of each line"],
    ["stats 1050 -last 30m", "the same for the last half hour, and how each line spent it"],
  ],
  needs: "records",
  complete: (before, names) => (before.includes("-last") ? [] : [...completeLines(before, names), "-last"]),
  run(words, world, controls) {
    const { statistics, now } = world;
    const last = readLast(words);
    const named = words.left > 0 ? readOnlyLines(words, world) : null;
    const past = last === null ? null : controls.recentPast();
    if (past && Math.min(last ?? 0, now) > past.kept)
      throw new UserError(
        `only the last ${formatDuration(past.kept)} are kept; leave out -last for all since boot`,
      );
    const stretch = past && { past, since: now - (last ?? 0), now };
    const types = Array.from(statistics.types, ([type, all]) =>
      typeRecord(type, stretch ? stretch.past.callsOf(type, stretch.since) : all),
    );
    if (named === null) return { rows: typeTable(types), data: { types } };
    if (named.length === 0) return { ...NO_MATCH, data: { types, lines: [] } };
    const { rows, data } = stretch ? inStretch(world, named, stretch) : sinceBoot(world, named);
    return { rows, data: { types, ...data } };
  },
};
