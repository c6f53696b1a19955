import { expect, test } from "vitest";
import { openExercise } from "../../src/activities/exercise.ts";
import { openSite } from "../../src/activities/site.ts";
import { AtStore, newPlatform } from "../console/at-store.tsx";
import { operate, QUIET_SITE } from "../operator.ts";

const commandsOf = ({ type }) => type("todo").data.todo.map(({ command }) => command);

test("todo leads from a closed site, through an alert and a repair, to nothing", () => {
  const site = operate();
  const steps = [
    [[], ["set_line_config all on-hook"]],
    [
      ["slc all on-hook", "sim fault tty101 channel-error"],
      ["ack all", "repair tty101"],
    ],
    [["ack all"], ["repair tty101"]],
    [["repair tty101"], [null]],
    [["sim advance 5h"], ["set_line_config -status repaired on-hook"]],
    [["slc -status repaired on-hook"], []],
    [["slc tty102 disabled", "ack all"], ["test_line tty102"]],
    [["test_line tty102"], ["set_line_config tty102 on-hook"]],
    [["slc tty102 on-hook", "slc tty37 off-hook"], []],
    [["sim dial tty37"], ["set_line_config tty110-tty111 on-hook"]],
    [["logout"], []],
  ];
  for (const [typed, offered] of steps) {
    site.type(...typed);
    expect(commandsOf(site), typed.join("; ")).toEqual(offered);
  }
});

test("a hidden fault is not in todo until a caller meets it, and is tested before it is repaired", () => {
  const site = operate();
  site.type("slc all on-hook", "sim fault tty100 ring-no-answer", "sim fault tty110 noisy", "sim advance 1m");
  expect(site.type("todo").rows).toEqual(["Nothing needs you now."]);
  expect(site.type("sim dial 1050", "todo").data.todo).toEqual([
    {
      text: "Callers on 1050 get no answer; suspect: tty100.",
      lines: ["tty100"],
      command: "test_line tty100",
    },
  ]);
  site.type("test_line tty100");
  expect(commandsOf(site)).toEqual(["set_line_config tty100 disabled"]);
});

test("an exercise does not offer it", () => {
  const { engine } = openExercise(newPlatform(), "6", {});
  engine.boot();
  expect(engine.execute("todo")).toMatchObject({ ok: false });
  expect(engine.execute("help").rows.join()).not.toContain("todo");
  expect(engine.nextTask()).toBeNull();
});

test("the advice under the prompt is its first item, after ack too", () => {
  const gioc = new AtStore(openSite(newPlatform(), {})).run(
    "slc all on-hook",
    "sim fault tty103 channel-error",
    "ack all",
  );
  expect(gioc.draw().rows.at(-2)).toBe(" To be repaired: tty103. Type: repair tty103");
  expect(gioc.resize({ width: 40, height: 16 }).draw().rows.at(-2)).toBe(" Type: repair tty103");
});

test("stats -last counts only its stretch, and says how each line spent it", () => {
  const { type, refusal } = operate(QUIET_SITE);
  type("slc tty100 on-hook", "sim dial 1050 -for 50m", "sim advance 1h");
  type(
    "sim dial 1050 -for 57s",
    "sim dial 1050",
    "sim advance 595s",
    "slc tty100 off-hook",
    "sim advance 5m",
  );
  for (const command of [
    "stats tty100 -last 20m",
    "stats -last 20 minutes tty100",
    "stats tty100 --LAST 19m 60s",
  ]) {
    const { lines, types } = type(command).data;
    expect(lines).toEqual([
      {
        name: "tty100",
        calls: 1,
        mean_session: 60,
        hunt: 1,
        active: 60,
        on_hook: 840,
        off_hook: 300,
        disabled: 0,
        unanswered: 0,
      },
    ]);
    expect(types[0]).toMatchObject({ offered: 2, connected: 1, busy: 1 });
  }
  expect(type("stats tty100 -last 8h").data.lines[0]).toMatchObject(type("stats tty100").data.lines[0]);
  expect(refusal("stats all -last")).toContain("expected a duration");
  type("sim advance 1d");
  expect(refusal("stats all -last 9h")).toContain("only the last 8h are kept");
});

test("in exercise 12, stats -last shows a line that has been noisy for under an hour", () => {
  const { engine } = openExercise(newPlatform(), "12", { variant: 3 });
  engine.boot();
  for (const command of ["slc all on-hook", "sim advance 5h45m"]) engine.execute(command);
  const { lines } = engine.execute("stats -type 1050 -last 30m").data;
  expect(lines.toSorted((a, b) => b.calls - a.calls)[0]).toMatchObject({ name: "tty100" });
  expect(lines[0].mean_session).toBeLessThan(100);
});

test("in exercise 9 at 80x24, stats all gets the whole screen", () => {
  const gioc = new AtStore(openExercise(newPlatform(), "9", {})).run("start", "stats all");
  expect(gioc.screen.match(/^ tty\d+ /gm).length).toBeGreaterThanOrEqual(18);
  expect(gioc.send(" ").screen).toContain("tty145");
});
