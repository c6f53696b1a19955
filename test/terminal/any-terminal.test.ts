import { expect, test } from "vitest";
import { launch, openConsole } from "./driver.ts";

const VIEWS = ["f1", "f2", "f3", "f4", "f5", "f6", "f7"];
const WIDE = `name: 計算機センター
line_types: { 端末: { connection: switched } }
lines: [{ names: 回線1-回線9, type: 端末 }, { names: tty1-tty9, type: 1050 }]`;

function cellsOf({ terminal }, y) {
  const line = terminal.buffer.active.getLine(y);
  return Array.from({ length: terminal.cols }, (_, x) => line.getCell(x));
}

async function visitEveryView(gioc, look) {
  for (const [i, key] of VIEWS.entries()) {
    gioc.press(key);
    await gioc.shows(
      new RegExp(`\\[(F\\d )?${["Lines", "Switch", "Traffic", "Alerts", "Inside", "Log", "Replies"][i]}`),
    );
    look();
  }
}

test("resizing lays every view out again, and below the minimum the console says so and recovers", async () => {
  const gioc = await openConsole();
  gioc.send("hm");
  for (const [columns, rows] of [
    [200, 50],
    [60, 12],
    [60, 16],
    [120, 40],
    [80, 24],
  ]) {
    gioc.resize(columns, rows);
    if (rows < 16) {
      await gioc.shows("The window is too small: 60x12");
      continue;
    }
    await gioc.until(() => gioc.rows[rows - 3] === "gioc> hm" && gioc.rows[2].length === columns);
    await visitEveryView(gioc, () => {
      expect(gioc.rows.filter((row) => /^ Test |gioc>/.test(row))).toEqual([
        gioc.rows[0],
        gioc.rows[rows - 3],
      ]);
      expect(gioc.rows.slice(1).join()).not.toContain("unacknowledged");
      expect(gioc.rows[0].includes("unacknowledged")).toBe(columns >= 80);
    });
  }
});

test("a running console never clears the screen, and what it has drawn equals a fresh drawing", async () => {
  const gioc = launch(["--seed", "2", "--speed", "600"], { columns: 120, rows: 40 });
  await gioc.shows("gioc>");
  const from = gioc.output.length;
  gioc.type("slc all on-hook");
  await gioc.shows("! NEW");
  gioc.press("ctrl-t");
  await gioc.shows("PAUSED");
  for (const clear of ["\x1b[2J", "\x1b[J", "\x1bc"]) expect(gioc.output.slice(from)).not.toContain(clear);
  const drawn = gioc.rows.map((row) => row.trimEnd());
  gioc.press("ctrl-l");
  await gioc.until((screen) => gioc.output.slice(from).includes("\x1b[2J") && screen.includes("gioc>"));
  expect(gioc.rows.map((row) => row.trimEnd())).toEqual(drawn);
});

test("wide characters keep the columns straight", async () => {
  const gioc = await openConsole({ site: WIDE, rows: 30 });
  gioc.type("slc all on-hook\rsim dial 端末 -user 山田太郎.光学\rslc 回線2 disabled");
  await gioc.shows("山田太郎.光学", "1 disabled");
  const edges = [3, 4, 5, 6, 13, 14].map((y) =>
    cellsOf(gioc, y).findLastIndex((cell) => cell.getChars().trim() !== ""),
  );
  expect(new Set(edges)).toEqual(new Set([78]));
  await visitEveryView(gioc, () => expect(gioc.rows[27]).toMatch(/^gioc>/));
  gioc.send("回線");
  await gioc.until(() => gioc.terminal.buffer.active.cursorX === 10);
});

test("NO_COLOR leaves no colour, and the statuses are still told apart", async () => {
  const coloured = (gioc) =>
    gioc.rows.some((_, y) => cellsOf(gioc, y).some((cell) => !cell.isFgDefault() || !cell.isBgDefault()));
  const [plain, usual] = await Promise.all([openConsole({ env: { NO_COLOR: "1" } }), openConsole()]);
  for (const gioc of [plain, usual]) {
    gioc.type("slc tty100-tty101 on-hook tty102 disabled\rsim dial 1050");
    await gioc.shows("● active", "○ on-hook", "X disabled", "· off-hook");
  }
  expect(coloured(usual)).toBe(true);
  expect(plain.output).not.toContain("Warning");
  await visitEveryView(plain, () => expect(coloured(plain)).toBe(false));
});

test("--ascii writes nothing but ASCII in any view", async () => {
  const gioc = launch(["--ascii", "--seed", "1"], { columns: 120, rows: 40 });
  await gioc.shows("gioc>");
  gioc.type("slc all on-hook\rsim advance 2h\rslc -type 1050 off-hook");
  gioc.press("ctrl-n");
  await gioc.shows("* active", ">tty100");
  await visitEveryView(gioc, () => expect(gioc.output).not.toMatch(/\P{ASCII}/u));
});

test("control characters in a message are shown, not obeyed", async () => {
  const gioc = await openConsole();
  gioc.type("slc all on-hook\rsim dial 1050");
  gioc.send("\x1b[200~warn all \x1b]0;owned\x07\x1b[2J\x9b31m\u202e\x1b[201~");
  await gioc.shows("gioc> warn all ^[]0;owned^G^[[2J\\u009b31m\\u202e");
  gioc.press("enter", "f6");
  await gioc.shows("was told: ^[]0;owned^G");
  for (const raw of ["\x1b]", "\x9b", "\u202e", "\x07"]) expect(gioc.output).not.toContain(raw);
});

test.each([
  ["--plain", ["--plain"], {}],
  ["TERM=dumb", [], { TERM: "dumb" }],
])("%s is a teletype with live alerts and no escape sequences", async (_, args, env) => {
  const gioc = launch([...args, "--seed", "5", "--speed", "600"], { env, rows: 60, columns: 120 });
  await gioc.shows("lines are off-hook", "gioc>");
  gioc.type("slc all on-hook");
  await gioc.shows("tty100-tty115", /ALERT tty\d+ disabled: channel error/);
  gioc.type("shutdown");
  await gioc.shows("(yes/no)");
  gioc.type("y");
  await gioc.shows("The system is down.");
  gioc.press("ctrl-d");
  expect((await gioc.exits()).exitCode).toBe(0);
  expect(gioc.output).not.toContain("\x1b");
});

test("the teletype shows a half-typed command again after an alert, and lets it be corrected", async () => {
  const site = "lines: [{ names: tty100, type: 1050 }]\nfaults: { first_at: 1h }";
  const gioc = await openConsole({ site, args: ["--plain"] });
  gioc.send("sim advance 1h\rjunk\x15hmx\x7f\x1b[A");
  await gioc.shows(/ALERT tty100 .*\ngioc> hm\n/);
  gioc.type("u");
  await gioc.shows("gioc> hmu\n0 users.");
  expect(gioc.output).not.toContain("\x1b");
});

test("no command runs unseen in a window that is too small", async () => {
  const gioc = await openConsole();
  gioc.type("sim fault tty100 channel-error");
  await gioc.shows("! 1 unacknowledged");
  gioc.resize(60, 12);
  await gioc.shows("too small");
  const written = gioc.output.length;
  gioc.type("ack all");
  gioc.press("ctrl-l");
  await gioc.until(() => gioc.output.includes("\x1b[2J", written));
  gioc.resize(80, 24);
  await gioc.shows("gioc>", "! 1 unacknowledged");
});
