import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { assess } from "../../src/training/recorded-exercise.ts";
import { readRecording } from "../on-node.ts";
import { launch } from "./driver.ts";

function recorded({ folder }, except = null) {
  const names = readdirSync(join(folder, "gioc/recordings"));
  const file = names.map((name) => join(folder, "gioc/recordings", name)).find((other) => other !== except);
  return { file, ...assess(readRecording(file), file) };
}

test("a trainee reads the briefing, fails, takes a hint, tries again and passes", async () => {
  const pty = launch(["train", "morning-startup", "--trainee", "Ada"]);
  await pty.shows("Multics has just come up", "08:00:00", "Type start to begin");
  pty.type("sim dial 1050");
  await pty.shows("not available during an exercise");
  pty.type("sim advance 6m");
  await pty.shows(/MISSED +from 08:05 on +Open the two office lines/);
  pty.type("finish");
  await pty.shows("Debrief: Morning start-up", "NOT PASSED. Score 0", "retry for the same again");

  pty.type("retry");
  await pty.shows("08:00:00", /to do +from 08:05 on +Open the two office lines/);
  pty.type("hint");
  await pty.shows("Hint 1 of 3", "examples.");
  pty.type("slc tty1* tty2* on-hook");
  await pty.shows(/so far +from 08:05 on +Open the two office lines/);
  // This time the clock runs out by itself.
  pty.type("sim speed 2000");
  pty.type("start");
  await pty.shows("08:15:00", "PASSED. Score 100, with help", "1 hint, 1 rewind");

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
  await pty.shows("Leave this exercise unfinished?");
  pty.type("yes");
  await pty.exits();
  await pty.shows("left unfinished", "To carry on: gioc resume");
  expect(recorded(pty).debrief.result).toBe("unfinished");
});

test("an exercise that was killed is resumed where it stood, and its report counts both sittings", async () => {
  const first = launch(["train", "failed-line"]);
  await first.shows("gioc>");
  for (const command of ["hint", "sim advance 2m", "ack all", "repair tty102"]) first.type(command);
  await first.shows("Field service is on its way");
  first.process.kill("SIGKILL");
  await first.exits();

  const { file } = recorded(first);
  const pty = launch(["resume", file], { folder: first.folder });
  await pty.shows("10:02:00", "Type start to go on");
  expect(pty.screen).not.toContain("to begin");
  for (const command of ["sim advance 10m", "slc tty102 on-hook", "finish"]) pty.type(command);
  await pty.shows("PASSED. Score 100", "1 hint, 0 rewinds");
  pty.type("quit");
  await pty.exits();
  expect(recorded(pty, file).debrief).toMatchObject({ result: "passed", hints: 1 });
});

test("a reply that the objectives leave no room for opens on the whole screen", async () => {
  const gioc = launch(["train", "2"]);
  await gioc.shows("to begin");
  gioc.type("hmu");
  await gioc.shows("[Lines]", "9 users.");
  gioc.type("who");
  await gioc.shows("9 users logged in", /Caspar\.Optics +tty141/, "Esc back");
  gioc.press("escape");
  await gioc.shows("[Lines]");
});
