import type { Millis } from "../../sim/vocabulary.ts";
import { readDuration } from "../commands/arguments.ts";
import type { Command, PortableCommand, Result } from "../commands/command.ts";
import { help, helpOn } from "../commands/help.ts";
import { simAdvance, simPause, simResume, simRewind, simSpeed } from "../commands/sim-clock.ts";
import { stats } from "../commands/stats.ts";
import { memberName } from "../commands/suggestions.ts";
import { bell, quit } from "../commands/system.ts";
import type { Words } from "../commands/words.ts";
import { columns } from "../text/columns.ts";
import { DAY, formatDateTime, HOUR, MINUTE, parseDuration, SECOND } from "../text/duration.ts";
import { quoted } from "../text/printable.ts";
import { advice } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";
import type { Work } from "../world/work.ts";
import type { Replay } from "./replay.ts";

/** A command that acts on its replay, and needs no world. */
export interface ReplayCommand extends Command {
  run(words: Words): Result | Work<Result>;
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

/** All that can be done in a replay, in the order in which help lists it. */
export function replayCommands(replay: Replay): ReplayCommand[] {
  const onReplay = (command: PortableCommand): ReplayCommand => ({
    ...command,
    run: (words) => command.run(words, replay, replay),
  });
  const commands: ReplayCommand[] = [
    {
      name: "seek",
      also: ["goto", "go", "jump", ...PLACES],
      syntax: [`HH:MM[:SS] | [+|-]DURATION | ${PLACES.join(" | ")}`],
      summary: "Go to 08:30, 10m (from the start), +5m, -5m, start, end, next or previous (command).",
      examples: [],
      needs: "nothing",
      complete: (before) => (before.length === 0 ? PLACES : []),
      run: (words) => seekPlace(words, replay),
    },
    { ...simAdvance, summary: "Go forward.", run: (words) => seek(replay, replay.now + readDuration(words)) },
    { ...simRewind, summary: "Go back.", run: (words) => seek(replay, replay.now - readDuration(words)) },
    onReplay({ ...simPause, summary: "Stop playing." }),
    onReplay({ ...simResume, summary: "Play on." }),
    ...[simSpeed, stats, bell, quit].map(onReplay),
    { ...help, run: (words) => helpInReplay(words, commands, replay) },
  ];
  // In a replay, `sim` may be left out.
  return commands.map((command) => ({ ...command, short: memberName(command) ?? command.short }));
}

function helpInReplay(words: Words, commands: readonly Command[], { vocabulary }: Replay): Result {
  if (words.left === 0 || words.peek() === "seek") return { rows: overview(commands) };
  const whyNot = ({ name }: Command): string | null =>
    commands.some((command) => command.name === name)
      ? null
      : "it needs a running site, and this is a replay";
  return helpOn(words, vocabulary, whyNot);
}

function overview(commands: readonly Command[]): string[] {
  return [
    "This is a replay: it can be watched, but not changed. gioc resume, or Carry on in the page, goes on from its end.",
    ...columns(commands.map(({ name, summary }) => [`  ${name}`, summary])),
    "Keys, on the full screen:",
    ...columns([
      ["  Ctrl-T", "Pause or play."],
      ["  Ctrl-B, Ctrl-F", "Back or forward by ten seconds of watching."],
      ["  Shift-Left, Shift-Right", "To the previous or next command."],
      ["  Shift-Down, Shift-Up", "Slower or faster."],
    ]),
  ];
}
