import { SLOW } from "../../sim/hardware/processor.ts";
import { respell } from "../../sim/kernel/respell.ts";
import type { UserProcessGroup } from "../../sim/supervisor/user-process-group.ts";
import type { LineId, Millis, Status } from "../../sim/vocabulary.ts";
import { columns } from "../text/columns.ts";
import { formatDuration, formatTimeOfDay } from "../text/duration.ts";
import { keyword } from "../text/keyword.ts";
import { plural, quoted } from "../text/printable.ts";
import { listRanges } from "../text/ranges.ts";
import { nearest } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";
import { fitsPattern } from "../world/directory.ts";
import type { World } from "../world/world.ts";
import { readGrace } from "./arguments.ts";
import type { Command, Names } from "./command.ts";
import { completeLines, readLines } from "./line-selection.ts";
import { FILTERS, isFilter, isStatus, type SelectionOptions } from "./selection-reader.ts";
import type { Words } from "./words.ts";

const MAX_WARNING = 500;
const MOST_BUMPED_UNASKED = 3;

export function loggedIn({ site }: World): UserProcessGroup[] {
  return site.supervisor.processControl.userGroups().filter(({ user }) => user !== null);
}

/** The lines of the users that a word names, when their names are spelt so. */
function linesOfUsers(word: string, world: World, spell: (name: string) => string): LineId[] {
  const pattern = word.toLowerCase() + (word.includes(".") ? "" : ".*");
  return loggedIn(world)
    .filter(({ user }) => fitsPattern(spell(user ?? "").toLowerCase(), pattern))
    .map(({ line }) => line);
}

/** The lines that a word stands for as a name, a range, a pattern or a user. */
function linesOf(word: string, world: World, { edition }: Words): LineId[] {
  const lines = world.directory.match(word);
  if (lines.length > 0) return lines;
  const recorded = linesOfUsers(word, world, (name) => name);
  return recorded.length > 0 || edition < 2 ? recorded : linesOfUsers(word, world, respell);
}

/** Whether a word is plainly one more target, and not the start of a message such as `10-15 minutes` or `***`. */
function isTarget(word: string, world: World, words: Words): boolean {
  if (!/[\p{L}\p{N}]/u.test(word)) return false;
  const rangeStart = /^(.{0,31}\d)-/.exec(word)?.[1];
  if (rangeStart) return [word, rangeStart].some((name) => world.directory.find(name) !== undefined);
  return (word.includes(".") ? linesOf(word, world, words) : world.directory.match(word)).length > 0;
}

/** A message can begin with "except" too, so the keyword has to be followed by someone to leave out. */
function exceptsSomeone(words: Words, world: World): boolean {
  const next = words.peek(1);
  if (next === undefined || words.edition < 2) return false;
  if (isFilter(next) || isStatus(next) || world.directory.findType(next)) return true;
  // A slip in a line's name must be refused, and not sent to the one who was to be spared.
  if (/\p{L}.*\d/u.test(next) && nearest(next, world.directory.lineNames) !== null) return true;
  return isTarget(next, world, words) || (/\p{L}/u.test(next) && linesOf(next, world, words).length > 0);
}

function refuseTarget(word: string, world: World): never {
  const users = loggedIn(world).map(({ user }) => respell(user ?? ""));
  const guess = nearest(word, ["all", ...users, ...world.directory.lineNames]);
  throw new UserError(
    `${quoted(word)} is neither a line nor a user who is logged in; ${guess ? `did you mean ${guess}?` : "who lists them"}`,
  );
}

/** Reads LINES, in which users may be named too. */
function readTargets(words: Words, world: World, options: SelectionOptions): UserProcessGroup[] {
  const { meansExcept = () => true } = options;
  return readLines(words, world, {
    ...options,
    endsAfterAll: true,
    meansExcept: () => linesOf("except", world, words).length === 0 && meansExcept(),
    match: (word) => linesOf(word, world, words),
    refuse: (word) => refuseTarget(word, world),
  }).flatMap((line) => world.site.supervisor.processControl.groupOn(line) ?? []);
}

function readBump(words: Words, world: World): { groups: UserProcessGroup[]; grace: Millis } {
  words.drop("-force");
  const isGrace = (word: string): boolean =>
    /^([-.\d]|now$)/i.test(word) && world.directory.match(word).length === 0;
  const groups = readTargets(words, world, {
    endsAt: isGrace,
    endsListAt: () => false,
  });
  const grace = readGrace(words);
  words.end(["-force", ...FILTERS]);
  return { groups, grace };
}

export function afterGrace(grace: Millis): string {
  return grace > 0 ? ` in ${formatDuration(grace)}` : "";
}

function describe(groups: readonly UserProcessGroup[], { directory }: World): string {
  const lines = listRanges(directory.names(groups.map(({ line }) => line)));
  const user = groups.length === 1 ? groups[0]?.user : null;
  return `${user ? respell(user) : plural(groups.length, "user")} on ${lines}`;
}

function usersData(groups: readonly UserProcessGroup[], { directory }: World): Record<string, unknown> {
  return { users: groups.map(({ user, line }) => ({ user, line: directory.name(line) })) };
}

/** After the first target come only filters, since the rest may be anyone's text. */
function completeTargets(
  before: readonly string[],
  names: Names,
  after: readonly string[] = [],
): readonly string[] {
  if (before.length === 0 || before.at(-1) === "except")
    return [...completeLines(before, names), ...names.users.map(respell)];
  if (FILTERS.some((filter) => filter === before.at(-1))) return completeLines(before, names);
  const mayGoOn = before.length === 1 || /^(-|except$)/.test(before.at(-2) ?? "");
  return mayGoOn ? [...after, "except", ...FILTERS] : after;
}

export function describeResponse(response: Millis): string {
  return `The mean response time is ${(response / 1000).toFixed(2)} s${response >= SLOW ? ", which is slow" : ""}.`;
}

export const who: Command = {
  name: "who",
  also: ["users", "w", "whoami", "sessions", "finger", "ps"],
  origin: "multics",
  syntax: [""],
  summary: "List the users who are logged in.",
  examples: [],
  needs: "records",
  run(words, world) {
    words.end();
    const { start } = world.site.configuration;
    const groups = loggedIn(world);
    const rows = groups.map(({ user, line, loggedInAt, live }) => [
      respell(user ?? ""),
      world.directory.name(line),
      `since ${formatTimeOfDay(start, loggedInAt)}`,
      formatDuration(world.now - loggedInAt),
      live ? "live" : "",
    ]);
    return {
      rows: [`${plural(groups.length, "user")} logged in.`, ...columns(rows)],
      data: usersData(groups, world),
    };
  },
};

export const hmu: Command = {
  name: "hmu",
  also: ["how_many_users", "count", "uptime", "response", "top"],
  origin: "multics",
  syntax: [""],
  summary: "How many users: count them, and the lines by status.",
  details: ["On a site with a processor it also gives the mean response time."],
  examples: [],
  needs: "records",
  run(words, world) {
    words.end();
    const counts: Record<Status, number> = { active: 0, "on-hook": 0, "off-hook": 0, disabled: 0 };
    for (const { status } of world.site.service.dataBase.entries) counts[status]++;
    const count = loggedIn(world).length;
    const lines = Object.entries(counts).map(([status, n]) => `${n} ${status}`);
    const arriving = counts.active > count ? `, and ${counts.active - count} logging in` : "";
    const response = world.site.processor?.response ?? null;
    return {
      rows: [
        `${plural(count, "user")}${arriving}. Lines: ${lines.join(", ")}.`,
        ...(response === null ? [] : [describeResponse(response)]),
      ],
      data: { user_count: count, counts, response: response === null ? null : response / 1000 },
    };
  },
};

export const warn: Command = {
  name: "warn",
  also: ["tell", "say", "message", "msg", "send", "broadcast", "announce", "notify", "wall", "write"],
  origin: "multics",
  syntax: ["LINES|USER TEXT"],
  summary: "Type a message on users' terminals.",
  details: [
    "USER is Person.Project, Person, or a pattern such as *.Optics. Put the text in quotes if it has a # in it or starts with a line's name, a type, a status, a Person.Project or except.",
  ],
  examples: [
    ["warn all Going down at noon", "tell everyone"],
    ["warn all except tty100 Please log out", "tell everyone else"],
  ],
  needs: "operator",
  changes: true,
  complete: completeTargets,
  run(words, world) {
    const isText = (): boolean => words.left === 1 || words.nextIsQuoted;
    const groups = readTargets(words, world, {
      endsAt: (word) => isText() || !isTarget(word, world, words),
      // Nobody is on a repaired line, so that word starts the message.
      endsListAt: (word) => isText() || keyword(word) === "repaired",
      meansExcept: () => exceptsSomeone(words, world),
    });
    const text = words.text("the text of the message");
    if (text.trim() === "") throw new UserError("the message is empty; say what the users should know");
    if (text.length > MAX_WARNING)
      throw new UserError(`the message is too long; the limit is ${MAX_WARNING} characters`);
    for (const group of groups) group.tell(text);
    const rows = [groups.length > 0 ? `Warned ${describe(groups, world)}.` : "Nobody is there to warn."];
    return { rows, data: usersData(groups, world) };
  },
};

export const bump: Command = {
  name: "bump",
  also: ["kick", "kill", "remove", "disconnect", "drop", "eject", "evict", "terminate"],
  origin: "multics",
  syntax: ["LINES|USER [MINUTES] [-force]"],
  summary: "Log users out, now or after a warning.",
  details: [
    "Automatic logout does this; the Answering Service cannot. On the console, bump all, or a bump of more than three users, asks first unless -force is given.",
  ],
  examples: [
    ["bump tty100", "log out the user on tty100 now"],
    ["bump all 5", "warn everyone, and log them out in five minutes"],
  ],
  needs: "operator",
  changes: true,
  complete: (before, names) => completeTargets(before, names, ["-force"]),
  confirm(words, world) {
    const has = (pattern: RegExp): boolean => words.remaining.some((word) => pattern.test(word));
    const saysAll = has(/^(all|[*.]+)$/i) && !has(/^(--?type|--?status|except)$/i);
    const { groups, grace } = readBump(words, world);
    if (!saysAll && groups.length <= MOST_BUMPED_UNASKED) return null;
    return `Log out ${saysAll ? "all " : ""}${plural(groups.length, "user")}${afterGrace(grace)}?`;
  },
  run(words, world) {
    const { groups, grace } = readBump(words, world);
    const data = usersData(groups, world);
    if (groups.length === 0) return { rows: ["Nobody is there to bump."], data };
    world.site.supervisor.automaticLogout.bump(groups, grace);
    const whom = describe(groups, world);
    return {
      rows: [grace > 0 ? `Warned ${whom}; logout in ${formatDuration(grace)}.` : `Bumped ${whom}.`],
      data,
    };
  },
};
