import fc from "fast-check";
import { expect, test } from "vitest";
import { allCommands } from "../../src/activities/site.ts";
import { isWorldEvent } from "../../src/recording/format.ts";
import { timeline } from "../../src/recording/read.ts";
import { Replay } from "../../src/recording/replay.ts";
import { ReplayControls } from "../../src/recording/replay-controls.ts";
import { runToEnd } from "../../src/world/work.ts";
import { readRecording } from "../on-node.ts";
import { hear, recorded, scratch } from "./scratch.ts";

const HOUR = [
  "slc all on-hook",
  "sim advance 20m",
  "hmu",
  "sim advance 9m",
  "bump all",
  "sim rewind 5m",
  "sim advance 36m",
];

class Seen {
  events = [];
  apply(event) {
    this.events.push(event);
  }
}

function play(commands = HOUR) {
  const file = scratch()("a");
  recorded(file, commands);
  const recording = readRecording(file);
  const replay = new Replay(recording, allCommands());
  const [seen, heard] = [replay.addFold(() => new Seen()), hear(replay)];
  replay.boot();
  return {
    replay,
    seen,
    heard,
    standing: timeline(recording).events,
    type: (text) => runToEnd(replay.start(text)),
  };
}

test("playing tells what stands of the recording, replies included, and stops at its end", () => {
  const { replay, heard, standing } = play();
  for (let tick = 0; tick < 600; tick++) replay.advanceTowards(replay.now + 7001);
  expect(heard).toEqual(standing);
  expect(replay.now).toBe(3_600_000);
  expect(heard.map(({ command }) => command)).toContain("hmu");
  expect(heard.map(({ command }) => command)).not.toContain("bump all");
});

test("after any seeks, the folds have seen exactly what happened up to that time", () => {
  const { replay, seen, standing } = play();
  const times = fc.oneof(fc.noBias(fc.nat(3_600_000)), fc.constantFrom(...standing.map(({ time }) => time)));
  fc.assert(
    fc.property(times, (time) => {
      runToEnd(replay.seek(time));
      expect(replay.now).toBe(time);
      expect(seen.current.events).toEqual(
        standing.filter((event) => isWorldEvent(event) && event.time <= time),
      );
    }),
    { seed: 1967 },
  );
});

test.each([
  ["seek 08:45", 45],
  ["seek 8:10:30", 10.5],
  ["seek 07:00", 0],
  ["seek 23:00", 60],
  ["seek 15m", 15],
  ["seek +5m", 35],
  ["seek -1h", 0],
  ["SEEK Start", 0],
  ["seek end", 60],
  ["seek previous", 24],
  ["seek next", 60],
  ["sim advance 2d", 60],
  ["rewind 10 minutes", 20],
])("from half past, %s goes to minute %d", (command, minute) => {
  const { type } = play();
  type("seek 30m");
  expect(type(command)).toMatchObject({ ok: true, time: minute * 60_000 });
});

test("while playing, seek previous gets past a command that has only just gone by", () => {
  const { replay, type } = play();
  type("seek 24m5s");
  expect(type("seek previous").time).toBe(20 * 60_000);
  replay.pace.pause();
  type("seek 24m5s");
  expect(type("seek previous").time).toBe(24 * 60_000);
});

test("a time of day that today's part of the recording lacks is looked for on the next day", () => {
  const { type } = play(["sim advance 20h"]);
  expect(type("seek 01:00").time).toBe(17 * 3_600_000);
  expect(type("seek 09:00").time).toBe(3_600_000);
});

test.each([
  ["slc all off-hook", /^set_line_config needs a running site/],
  ["sim save x", /^sim save needs a running site/],
  ["seke end", /"seke" is not a command; did you mean seek\?/],
  ["seek 25:00", /"25:00" is not a time/],
  ["seek nxt", /did you mean next\?/],
  ["seek 5", /give it a unit/],
  ["seek", /expected a time/],
  ["sim", /expected the rest of a command/],
  ["sim sim pause", /"sim" is not a sim command/],
  ["advnce 5m", /did you mean advance\?/],
  ["goto 08:30", /did you mean seek\?/],
])("%s is refused with the reason", (command, reason) => {
  expect(play().type(command)).toMatchObject({ ok: false, time: 0, rows: [expect.stringMatching(reason)] });
});

test("a seek back that is stopped changes nothing", () => {
  const { replay, seen, type } = play(["slc all on-hook", "sim advance 1d"]);
  type("seek end");
  const before = seen.current;
  const work = replay.start("seek -1h");
  expect(work.next(false).done).toBe(false);
  expect(work.next(true).value).toMatchObject({
    time: 86_400_000,
    rows: [expect.stringMatching(/^Stopped/)],
  });
  expect(seen.current).toBe(before);
});

test("only a replay's own commands are completed", () => {
  const { replay } = play();
  const complete = (text) => replay.assist(text).completions().candidates;
  expect([complete("s"), complete("sim re"), complete("seek p")]).toEqual([
    ["seek", "sim", "stats"],
    ["rewind", "resume"],
    ["previous"],
  ]);
});

test.each([
  ["seek", "seek end"],
  ["sim advance", "advance 5m"],
  ["sim rewind", "rewind 5m"],
  ["sim pause", "pause"],
  ["sim resume", "resume"],
  ["sim speed", "speed 60"],
  ["stats", "stats tty100"],
  ["bell", "bell off"],
  ["quit", "quit"],
  ["quit", "exit"],
  ["help", "help"],
  ["help", "? seek"],
])("%s is given by %s, with sim before it or without", (name, text) => {
  for (const spelling of [text, `sim ${text}`, ` SIM, ${text.toUpperCase().replace("SEEK", "seek")}`]) {
    const { replay, type } = play([]);
    expect([replay.assist(spelling).command.name, type(spelling).ok]).toEqual([name, true]);
  }
});

test("arguments are completed in their place, with sim before the command or without", () => {
  const { replay } = play([]);
  expect(replay.assist("bell of").completions()).toEqual({ start: 5, candidates: ["off"] });
  expect(replay.assist("sim stats tty100").completions()).toEqual({ start: 10, candidates: ["tty100"] });
});

test("a recording's own commands are recognised, but get no syntax, completions or question", () => {
  const { replay } = play([]);
  expect(replay.assist("briefing").command).toMatchObject({ name: "briefing", paged: true });
  const { command, syntax, completions, question } = replay.assist("bump ");
  expect([command.name, syntax, completions().candidates, question()]).toEqual(["bump", [], [], null]);
});

test("keys change the speed and move by what ten seconds of watching would", () => {
  const { replay } = play();
  const controls = new ReplayControls(replay, "Test", []);
  const said = [];
  controls.attach({ show() {}, say: (title) => said.push(title) });
  const press = (name) =>
    controls
      .keys()
      .find(({ key }) => key === name)
      .run();
  for (const key of ["shift-up", "ctrl-f", "ctrl-f", "ctrl-f", "shift-down", "ctrl-b"]) press(key);
  expect([replay.pace.speed, replay.now]).toEqual([30, 25 * 60_000]);
  expect(said.at(-1)).toBe("> sim rewind 5m");
  expect(controls.panel().rows[0].text).toMatch(/^08:00:00 \[#{18}\.{26}\] 09:00:00 +41%$/);
});
