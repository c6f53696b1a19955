import { join } from "node:path";
import { expect, test } from "vitest";
import { CHAPTERS } from "../../src/demo/chapters/index.ts";
import { readRecording } from "../on-node.ts";
import { launch } from "./driver.ts";

test("the demo runs to its end by itself, and leaves the keyboard to the presenter", async () => {
  const pty = launch(["demo", "--pace", "100", "--record", "demo.jsonl"]);
  await pty.shows("The tour is over", "SYSTEM DOWN");
  expect(pty.bells).toBeGreaterThan(0);
  pty.type("sim rewind 15m");
  await pty.hides("SYSTEM DOWN");
  pty.type("quit");
  expect((await pty.exits()).exitCode).toBe(0);
  const { entries } = readRecording(join(pty.folder, "demo.jsonl"));
  expect(entries.filter(({ ok }) => ok === false)).toEqual([]);
  expect(entries.map(({ command }) => command)).toContain("shutdown 5");
});

test("the presenter pauses, skips, steps on and back, and takes the keyboard", async () => {
  const pty = launch(["demo", "--record", "demo.jsonl"]);
  await pty.shows("1/11", "Space pause");
  pty.press("space", "x", "n", "n");
  await pty.shows(/3\/11.*paused/, "Space play", /^gioc>\s*$/m);
  pty.press("right");
  await pty.shows("Ada's IBM 1050", "finds her a free line");
  pty.press("left");
  await pty.shows("nobody there", "watch every line");
  pty.press("right");
  await pty.shows("finds her a free line");
  pty.press("enter", "f1");
  await pty.shows("The keyboard is yours", /tty100 +1050 .*active +Ada\.Optics/);
  pty.type("quit");
  expect((await pty.exits()).exitCode).toBe(0);
  const { entries } = readRecording(join(pty.folder, "demo.jsonl"));
  expect(entries.filter(({ kind }) => kind === "rewind")).toHaveLength(1);
});

test("in a loop, a key takes the console and the tour comes back by itself", async () => {
  const pty = launch(["demo", "--loop", "--pace", "30"]);
  await pty.shows("try it yourself");
  pty.press("x");
  await pty.shows("The console is yours");
  await pty.shows("try it yourself");
  pty.press("ctrl-c");
  expect((await pty.exits()).exitCode).toBe(0);
});

test("the plain console tells the whole tour, and takes the presenter's words", async () => {
  const pty = launch(["demo", "--plain", "--pace", "30"]);
  await pty.shows("1/11");
  pty.type("pause");
  await pty.shows("(paused");
  pty.type("chapters");
  await pty.shows("chapter 11: What you have seen");
  pty.type("chapter 1\rplay");
  await pty.shows("The tour is over");
  expect(pty.output).toMatch(
    /> set_line_config all on-hook.*Who will get it.*gives it tty101.*ALERT tty101.*busy signal.*holds it for the caller/s,
  );
  expect(pty.output.split("Who will get it")[0]).not.toContain("ALERT");
  for (const [i, { title }] of CHAPTERS.entries()) expect(pty.output).toContain(`${i + 1}/11 ${title}`);
  expect(pty.output).not.toContain("\x1b");
});

test("the plain tour answers a typo, and tells an alert before its ack when it hurries past both", async () => {
  const pty = launch(["demo", "--plain"]);
  await pty.shows("1/11");
  pty.type("pause\rstpe");
  await pty.shows(/you can type only: .*step/);
  pty.type("chapter 7");
  await pty.shows("7/11");
  expect(pty.output).toMatch(/ALERT tty101.*> ack all/s);
});
