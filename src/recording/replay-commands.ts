import type { Millis } from "../../sim/vocabulary.ts";
import { readDuration } from "../commands/arguments.ts";
import type { Command, Result } from "../commands/command.ts";
import { type Assistance, completeFrom, recognise } from "../commands/completion.ts";
import { help, helpOn, usage } from "../commands/help.ts";
import { interpret } from "../commands/interpreter.ts";
import { completeLines } from "../commands/line-selection.ts";
import { stats } from "../commands/maintenance.ts";
import { simAdvance, simPause, simResume, simRewind, simSpeed } from "../commands/sim-clock.ts";
import { meantBy } from "../commands/suggestions.ts";
import { bell, quit } from "../commands/system.ts";
import { Words } from "../commands/words.ts";
import { columns } from "../text/columns.ts";
import { DAY, formatDateTime, HOUR, MINUTE, parseDuration, SECOND } from "../text/duration.ts";
import { keyword } from "../text/keyword.ts";
import { quoted } from "../text/printable.ts";
import { advice } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";
import type { Work } from "../world/work.ts";
import type { Replay } from "./replay.ts";

interface ReplayCommand extends Pick<Command, "name" | "short" | "also" | "syntax" | "summary"> {
  /** The replay stands in for both the world and the controls. */
  run(words: Words, replay: Replay, controls: Replay): Result | Work<Result>;
}

const PLACES = ["start", "end", "next", "previous"];

function readTime(text: string, replay: Replay): Millis {
  const { now, beginning, horizon, configuration } = replay;
  if (text === "end") return horizon;
  const [clock, hours, minutes, seconds = 0] = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  if (clock) {
    const ofDay = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
    const today = Math.floor((configuration.start + now) / DAY) * DAY + ofDay - configuration.start;
    return [today, today + DAY, today - DAY].find((time) => time >= beginning && time <= horizon) ?? today;
  }
  if (/^[+-]/.test(text)) return now + (text[0] === "-" ? -1 : 1) * parseDuration(text.slice(1));
  if (/^[\d.]+[^:]*$/.test(text)) return beginning + parseDuration(text);
  throw new UserError(`${quoted(text)} is not a time such as 08:30, 1h30m or +5m${advice(text, PLACES)}`);
}

function* seekPlace(words: Words, replay: Replay): Work<Result> {
  const text = words.text(`a time such as 08:30 or +5m, or ${PLACES.join(", ")},`).toLowerCase();
  if (text === "next" || text === "previous") return yield* step(replay, text);
  if (text === "start") return arrival(replay, yield* replay.toCommand(0));
  return yield* seek(replay, readTime(text, replay));
}

function* seek(replay: Replay, time: Millis): Work<Result> {
  const outside = time < replay.beginning ? "before the start" : time > replay.horizon ? "past the end" : "";
  return arrival(replay, yield* replay.seek(time), outside && `That is ${outside}. `);
}

/** Moves by one command and shows it. It pauses, or the commands that share its instant would follow at once. */
export function* step(replay: Replay, way: "next" | "previous"): Work<Result> {
  const number = way === "next" ? replay.commandsPlayed + 1 : replay.previousCommand;
  const reply = replay.replies[number - 1];
  replay.pace.pause();
  const arrived = yield* replay.toCommand(number);
  if (!arrived || !reply) return arrival(replay, arrived, `There is no ${way} command. `);
  const which = `Command ${number} of ${replay.replies.length}${reply.ok ? "" : ", refused"}`;
  return { rows: [`${which}: ${reply.command}`, ...reply.rows] };
}

function arrival({ now, beginning, horizon, configuration }: Replay, arrived: boolean, remark = ""): Result {
  const edge = now === horizon ? ", the end of the recording" : now === beginning ? ", the start" : "";
  return {
    rows: [`${arrived ? remark : "Stopped. "}It is ${formatDateTime(configuration.start, now)}${edge}.`],
  };
}

const REPLAY_COMMANDS: readonly ReplayCommand[] = [
  {
    name: "seek",
    also: ["goto", "go", "jump", "start", "end", "next", "previous"],
    syntax: [`HH:MM[:SS] | [+|-]DURATION | ${PLACES.join(" | ")}`],
    summary: "Go to 08:30, 10m (from the start), +5m, -5m, start, end, next or previous (command).",
    run: (words, replay) => seekPlace(words, replay),
  },
  {
    ...simAdvance,
    summary: "Go forward.",
    run: (words, replay) => seek(replay, replay.now + readDuration(words)),
  },
  {
    ...simRewind,
    summary: "Go back.",
    run: (words, replay) => seek(replay, replay.now - readDuration(words)),
  },
  { ...simPause, summary: "Stop playing." },
  { ...simResume, summary: "Play on." },
  simSpeed,
  stats,
  bell,
  quit,
  {
    ...help,
    run: (words, replay) =>
      words.left > 0 && words.peek() !== "seek"
        ? helpOn(words, replay.vocabulary, whyNot)
        : { rows: overview() },
  },
];

function whyNot({ name }: Command): string | null {
  return REPLAY_COMMANDS.some((command) => command.name === name)
    ? null
    : "it needs a running site, and this is a replay";
}

function overview(): string[] {
  return [
    "This is a replay: it can be watched, but not changed. gioc resume, or Carry on in the page, goes on from its end.",
    ...columns(REPLAY_COMMANDS.map(({ name, summary }) => [`  ${name}`, summary])),
    "Keys, on the full screen:",
    ...columns([
      ["  Ctrl-T", "Pause or play."],
      ["  Ctrl-B, Ctrl-F", "Back or forward by ten seconds of watching."],
      ["  Shift-Left, Shift-Right", "To the previous or next command."],
      ["  Shift-Down, Shift-Up", "Slower or faster."],
    ]),
  ];
}

const bare = (name: string): string => name.replace("sim ", "");

/** In a replay, `sim` may be left out. */
function find(words: Words): ReplayCommand | undefined {
  words.accept("sim");
  const word = keyword(words.take("a command"));
  return REPLAY_COMMANDS.find(({ name, short }) => bare(name) === word || short === word);
}

/** Null for a blank line or a comment. It throws UserError. */
export function* runInReplay(text: string, replay: Replay): Work<Result | null> {
  const words = new Words(text);
  if (words.left === 0) return null;
  const outcome = (find(words) ?? refuse(text, replay)).run(words, replay, replay);
  return "rows" in outcome ? outcome : yield* outcome;
}

function refuse(text: string, { vocabulary }: Replay): never {
  let name: string | undefined;
  try {
    name = interpret(text, vocabulary)?.command.name;
  } catch {
    const word = new Words(text).remaining.find((word) => keyword(word) !== "sim") ?? "";
    const names = REPLAY_COMMANDS.map(({ name }) => bare(name));
    const [meant] = meantBy(word, REPLAY_COMMANDS);
    const guess = meant ? `; did you mean ${meant.name}?` : advice(word, names);
    throw new UserError(`${quoted(word)} is not a command${guess || "; help lists them"}`);
  }
  throw new UserError(
    `${name} needs a running site, and this is a replay; see help, or carry the recording on`,
  );
}

export function assistReplay(text: string, { directory, vocabulary }: Replay): Assistance {
  const names = REPLAY_COMMANDS.map(({ name }) => name);
  const commandOf = (typed: string): ReplayCommand | undefined => {
    try {
      return find(new Words(typed));
    } catch {
      return undefined;
    }
  };
  const choices = (before: string): readonly string[] => {
    const head = before.trim().toLowerCase();
    if (head === "") return names.map((name) => name.split(" ")[0] as string);
    if (head === "sim") return names.filter((name) => name.startsWith("sim ")).map(bare);
    if (head === "seek") return PLACES;
    if (commandOf(before) !== stats) return head === "bell" ? ["on", "off"] : [];
    return completeLines(head.split(/[\s,]+/).slice(1), {
      lines: directory.lineNames,
      types: directory.typeNames,
    });
  };
  const command = commandOf(text);
  return {
    // A recording's own commands are recognised too, since their replies are shown.
    command: command ?? recognise(text, vocabulary)?.command ?? null,
    syntax: command ? usage(command) : [],
    completions: () => completeFrom(text, choices),
    question: () => null,
  };
}
