import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRecording } from "../../src/recording/read.ts";
import { assess } from "../../src/training/recorded-exercise.ts";
import { launch } from "./driver.ts";

function recorded({ folder }) {
  const [name] = readdirSync(join(folder, "gioc/recordings"));
  const file = join(folder, "gioc/recordings", name);
  return { file, ...assess(readRecording(file), file) };
}

test("a trainee reads the briefing, fails, takes a hint, tries again and passes", async () => {
  const pty = launch(["train", "morning-startup", "--trainee", "Ada"]);
  await pty.shows("Multics has just come up", "08:00:00", "PAUSED", "type sim resume to begin");
  pty.type("sim dial 1050");
  await pty.shows("not available during an exercise");
  pty.type("sim advance 6m");
  await pty.shows(/MISSED +by 08:05, keep +Open the two office lines/);
  pty.type("finish");
  await pty.shows("Debrief: Morning start-up", "NOT PASSED. Score 12", "Type retry or quit");

  pty.type("retry");
  await pty.shows("08:00:00", /to do +by 08:05, keep +Open the two office lines/);
  pty.type("hint");
  await pty.shows("Hint 1 of 3", "examples.");
  pty.type("slc tty1* tty2* on-hook");
  await pty.shows(/so far +by 08:05, keep +Open the two office lines/);
  // This time the clock runs out by itself.
  pty.type("sim speed 2000");
  pty.type("sim resume");
  await pty.shows("08:15:00", "PASSED. Score 100", "1 hint, 1 rewind");

  pty.type("quit");
  expect((await pty.exits()).exitCode).toBe(0);
  await pty.shows("Morning start-up: PASSED", "The recording is in");
  expect(recorded(pty).debrief).toMatchObject({ result: "passed", hints: 1, sitting: { trainee: "Ada" } });
});

test("leaving early is no pass, and the plain console shows the exercise too", async () => {
  const pty = launch(["--scenario", "scaling-down", "--plain"], { rows: 50 });
  await pty.shows("Briefing: Scaling down", "The exercise is recorded in", "gioc>");
  pty.type("slc -type 1050 on-hook=4 -type tty37 on-hook=2");
  await pty.shows(/so far .* Have exactly four/);
  pty.type("quit");
  await pty.exits();
  await pty.shows("left unfinished");
  expect(recorded(pty).debrief.result).toBe("unfinished");
});
