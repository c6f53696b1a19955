import { Call } from "../../sim/community/call.ts";
import type { Wishes } from "../../sim/community/community.ts";
import type { SimulatedCall } from "../../sim/community/simulated-call.ts";
import type { Line } from "../../sim/hardware/line.ts";
import { sameTerminal } from "../../sim/hardware/terminals.ts";
import { respell } from "../../sim/kernel/respell.ts";
import type { CallOutcome, Millis } from "../../sim/vocabulary.ts";
import { quoted } from "../text/printable.ts";
import { listRanges } from "../text/ranges.ts";
import { UserError } from "../text/user-error.ts";
import type { Work } from "../world/work.ts";
import type { World } from "../world/world.ts";
import { parseUser, readDuration, readFactor } from "./arguments.ts";
import { isDown, wayBack } from "./availability.ts";
import type { Command, Result } from "./command.ts";
import { completeLines, readLines, readSelection, selectedLines } from "./line-selection.ts";
import { FILTERS, isExcept, isFilter, isStatus } from "./selection-reader.ts";
import type { Words } from "./words.ts";

const WISHES = ["-user", "-for", "-terminal", "-password", "-allotment"] as const;
const PASSWORDS = ["right", "wrong", "none"] as const;
// A caller may own one of these even where the site has no lines for it.
const COMMON_TERMINALS = ["1050", "2741", "tty35", "tty37"];

const OUTCOMES: Record<CallOutcome, string> = {
  connected: "is connected",
  busy: "gets a busy signal",
  "no-answer": "gets no answer",
  ignored: "is ignored",
  "wrong-terminal": "has the wrong kind of terminal, and is logged out",
  taken: "loses the line to another process",
};

function readWishes(words: Words, { directory, site }: World): Wishes {
  const wishes: Wishes = {};
  const given = new Set<string>();
  while (words.left > 0) {
    const control = words.controlArgument(WISHES);
    if (given.has(control)) throw new UserError(`${quoted(control)} is given twice; give it once`);
    given.add(control);
    if (control === "-user") wishes.user = parseUser(words.take("Person.Project"));
    else if (control === "-for") wishes.stay = readDuration(words);
    else if (control === "-allotment") wishes.allotment = readDuration(words);
    else if (control === "-password") wishes.password = words.choose("a kind of password", PASSWORDS);
    else {
      const word = words.take("a line type or a terminal");
      const terminals = [
        ...COMMON_TERMINALS,
        ...site.configuration.lineTypes.map(({ terminal }) => terminal),
      ];
      const terminal = terminals.find((name) => sameTerminal(name, word));
      wishes.terminalType = directory.findType(word)?.name ?? terminal ?? directory.type(word).name;
    }
  }
  return wishes;
}

function completeWishes(last: string | undefined, types: readonly string[]): readonly string[] {
  if (last === "-terminal") return types;
  if (last === "-password") return PASSWORDS;
  return last?.startsWith("-") ? [] : WISHES;
}

function* awaitOutcome(call: SimulatedCall, world: World, horizon: Millis): Work<Result> {
  yield* world.advanceUntil(() => call.settled, horizon);
  const { outcome, name, user, over } = call;
  const line = outcome === "busy" ? null : (call.line?.name ?? null);
  let what = outcome ? OUTCOMES[outcome] : "is still waiting";
  if (outcome === "connected" && (user || over))
    what = user ? "is logged in" : "is connected, but fails to log in";
  return { rows: [`${respell(name)} ${what}${line ? ` on ${line}` : ""}.`], data: { outcome, line, user } };
}

/** The calls on some lines. A line that is given by itself must have one. */
function readCalls(words: Words, world: World): [Call, Line][] {
  const selection = readSelection(words, world);
  words.end(FILTERS);
  const lines = selectedLines(selection, world).map((line) => world.site.gioc.line(line));
  const calls = lines.flatMap((line): [Call, Line][] =>
    line.terminal instanceof Call ? [[line.terminal, line]] : [],
  );
  if (calls.length > 0 || !selection.named || selection.statuses.length > 0 || lines.length === 0)
    return calls;
  throw new UserError(`nobody is on ${listRanges(lines.map(({ name }) => name))}`);
}

function describeLeaving(calls: readonly [Call, Line][], one: string, many: string): Result {
  const lines = listRanges(calls.map(([, { name }]) => name));
  const who = calls.length === 1 ? `${calls[0]?.[0].shownName} ${one}` : `${calls.length} callers ${many}`;
  return { rows: [calls.length > 0 ? `${who} ${lines}.` : "Nobody is there."] };
}

/** One dedicated line: by its name, or the first of some LINES whose terminal is off. */
function readTerminal(words: Words, world: World): Line {
  const { site, directory } = world;
  const isFiltered = words.remaining.some((word) => isFilter(word) || isExcept(word, directory));
  const first = words.peek() ?? "";
  const isGroup = directory.find(first) === undefined && (directory.findType(first) || isStatus(first));
  const ids = isFiltered || isGroup ? readLines(words, world) : [directory.line(words.take("a line"))];
  const lines = ids.map((line) => site.gioc.line(line));
  const dedicated = lines.filter(({ type }) => !site.pbx.types.includes(type));
  const line = dedicated.find(({ terminal }) => terminal === null) ?? dedicated[0];
  if (line) return line;
  if (!lines[0]) throw new UserError("no line matches, so there is no terminal to switch on");
  throw new UserError(
    `${lines[0].name} is a switched line, reached through the PBX; use sim dial ${lines[0].type}`,
  );
}

export const simDial: Command = {
  name: "sim dial",
  also: ["call", "phone", "ring", "connect"],
  syntax: [
    "TYPE [-user Person.Project] [-terminal TYPE] [-for DURATION]",
    "TYPE [-password right|wrong|none] [-allotment DURATION]",
  ],
  summary: "Have someone dial a type's number.",
  details: [
    "Without -for, the caller stays until told. The clock moves on until the caller is in or turned away.",
  ],
  examples: [
    ["sim dial 1050 -user Ada.Optics -for 10m", "a ten-minute session"],
    ["sim dial 1050 -terminal tty37", "a wrong number"],
  ],
  needs: "nothing",
  changes: true,
  instructor: true,
  complete: (before, { types }) => (before.length === 0 ? types : completeWishes(before.at(-1), types)),
  run(words, world, { horizon }) {
    words.accept("-type");
    const word = words.take("a line type");
    const { site, directory } = world;
    const type = (
      site.configuration.lineTypes.find(({ number }) => number === word && !directory.findType(word)) ??
      directory.type(word)
    ).name;
    if (!site.pbx.types.includes(type)) {
      throw new UserError(
        `${quoted(word)} is a dedicated type, with no number to dial; use sim power_on LINE`,
      );
    }
    return awaitOutcome(site.community.place(type, readWishes(words, world)), world, horizon);
  },
};

export const simPowerOn: Command = {
  name: "sim power_on",
  syntax: ["LINE [-user Person.Project] [-for DURATION]"],
  summary: "Have someone switch on a dedicated line's terminal.",
  details: [
    "It takes the same control arguments as sim dial. In place of LINE, a type, a status or except picks the first line that fits and whose terminal is off.",
  ],
  examples: [],
  needs: "nothing",
  changes: true,
  instructor: true,
  complete(before, names) {
    const isWish = (word: string): boolean => WISHES.some((wish) => wish === word);
    if (before.some(isWish)) return completeWishes(before.at(-1), names.types);
    return before.length === 0 || before[0]?.startsWith("-") ? completeLines(before, names, WISHES) : WISHES;
  },
  run(words, world, { horizon }) {
    const line = readTerminal(words, world);
    return awaitOutcome(world.site.community.place(line, readWishes(words, world)), world, horizon);
  },
};

export const simLogout: Command = {
  name: "sim logout",
  syntax: ["LINES"],
  summary: "Have the users on lines type logout.",
  examples: [],
  needs: "nothing",
  changes: true,
  instructor: true,
  complete: completeLines,
  run(words, world) {
    const all = readCalls(words, world);
    const calls = all.filter(([{ outcome }]) => outcome === "connected");
    if (all[0] && calls.length === 0)
      throw new UserError(`the caller on ${all[0][1].name} is not connected; use sim hangup`);
    for (const [call] of calls) call.logOut();
    return describeLeaving(calls, "logs out of", "log out of");
  },
};

export const simHangup: Command = {
  ...simLogout,
  name: "sim hangup",
  summary: "Have the callers on lines hang up without logging out.",
  run(words, world) {
    const calls = readCalls(words, world);
    for (const [call, line] of calls) {
      // A real person has to be told that the call is over.
      if (call.live) line.disconnect();
      else call.hangUp();
    }
    return describeLeaving(calls, "hangs up", "hang up");
  },
};

export const simLoad: Command = {
  name: "sim load",
  syntax: ["FACTOR"],
  summary: "Multiply the site's call rates, from 0 (no callers) to 100.",
  examples: [["sim load 2", "twice as many callers as the site file says"]],
  needs: "nothing",
  changes: true,
  instructor: true,
  run(words, world, controls) {
    const { site } = world;
    const load = readFactor(words, "a load factor", 0, 100);
    site.community.setLoad(load);
    if (isDown(world))
      return { rows: [`Nobody calls while the system is down; ${wayBack(world, controls)}.`] };
    if (site.configuration.traffic.length === 0) return { rows: ["This site has no traffic to multiply."] };
    return {
      rows: [load === 0 ? "No new callers come." : `Callers now come at ${load} times the site's rate.`],
    };
  },
};
