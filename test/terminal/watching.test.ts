import { expect, test } from "vitest";
import { launch, openConsole } from "./driver.ts";

const BIG = "lines: [{ names: tty000-tty399, type: 1050 }, { names: tty400-tty499, type: tty37 }]";
const listed = (gioc) => gioc.rows.flatMap((row) => /^[ ▶] (tty\d+) /.exec(row)?.[1] ?? []);

test("the inventory pages, jumps and filters", async () => {
  const gioc = await openConsole({ site: BIG });
  gioc.press("pagedown");
  await gioc.shows("14-26/500", "tty013");
  gioc.press("end");
  await gioc.shows("488-500/500", "tty499");
  gioc.press("ctrl-g");
  gioc.type("tty250");
  await gioc.shows("▶ tty250", "Line tty250");
  gioc.type("slc tty007 tty407 tty408 on-hook");
  gioc.type("/onhook tty37");
  await gioc.shows("/onhook tty37", "2/500");
  expect(listed(gioc)).toEqual(["tty407", "tty408"]);
  gioc.send("/\x7f\x7f\x7f\x7f\x7f");
  await gioc.shows("Filter: onhook", "3/500");
  gioc.press("escape");
  await gioc.hides("onhook");
});

test("the selection stays on its line as sorted rows change places", async () => {
  const gioc = await openConsole({ rows: 30 });
  gioc.press("ctrl-o", "ctrl-o", "ctrl-n", "ctrl-n");
  await gioc.shows("by status", "▶ tty101");
  gioc.type("slc tty300 disabled tty200 on-hook");
  await gioc.shows("1 disabled", "▶ tty101");
  expect(listed(gioc).slice(0, 4)).toEqual(["tty300", "tty200", "tty100", "tty101"]);
});

test("a selected line shows its history, calls, mean session, owner and device index", async () => {
  const gioc = await openConsole({ columns: 120, rows: 40 });
  gioc.type(
    "sim pause\rslc tty101 on-hook\rsim dial 1050 -user Ada.Optics -for 597s\rsim advance 1h\rsim dial 1050",
  );
  gioc.press("ctrl-n", "ctrl-n");
  await gioc.shows(
    "Line tty101",
    "2 calls, mean session 10m",
    "device index 2",
    /owner process group \d/,
    "Ada.Optics logged out",
  );
  gioc.type("sim logout tty101");
  await gioc.shows("owner the Answering Service");
});

test("a key on a selected line writes a command into the prompt and does not run it", async () => {
  const gioc = await openConsole();
  gioc.press("ctrl-n", "ctrl-x");
  await gioc.shows("gioc> set_line_config tty100 on-hook", " 0 on-hook");
  gioc.press("ctrl-x");
  await gioc.shows("gioc> test_line tty100");
  gioc.press("enter");
  await gioc.shows("tty100 passed");
});

test("while browsing the arrows select, and a letter still goes to the prompt", async () => {
  const gioc = await openConsole();
  gioc.press("escape");
  await gioc.shows("Up/Down select");
  gioc.press("down", "down", "down");
  await gioc.shows("▶ tty102");
  gioc.type("hmu");
  await gioc.shows("0 users.");
});

test("the switchboard shows five hundred lines at once, by type", async () => {
  const gioc = await openConsole({ site: BIG });
  gioc.type("slc -type 1050 on-hook=25");
  gioc.press("right");
  await gioc.shows("[Switchboard]", /^ 1050 +tty000 +○{10} ○{10} ○{5}·{5}/m, /^ tty37 +tty400 /m);
  expect(gioc.rows.slice(4, 17).join("").match(/[○·]/g)).toHaveLength(500);
});

test("the traffic view charts each type, and says how many lines the load needs", async () => {
  const site =
    "lines: [{ names: t1-t100, type: 1050 }]\ntraffic: [{ type: 1050, calls_per_hour: 6000, mean_session: 1m }]";
  const gioc = await openConsole({ site });
  gioc.type("sim pause\rslc all on-hook\rsim advance 2h");
  gioc.press("f3");
  await gioc.shows(
    "Advanced 2h",
    /in use \d+\/100 +refused \d+%/,
    /^ +│ *[▁-█]{20,}/m,
    /^ refused┤[ ▁-█]*[▁-█]/m,
  );
  // Tables of Erlang B give 113 lines for 100 erlangs at 2%.
  const [load, lines] = [/([\d.]+) erlangs/, /about (\d+) lines \(/].map((figure) =>
    Number(figure.exec(gioc.screen)[1]),
  );
  expect(Math.abs(load - 100)).toBeLessThan(6);
  expect(Math.abs(lines - (load + 13))).toBeLessThan(2);
});

test("an alert goes from unacknowledged to acknowledged to cleared, and stays in the history", async () => {
  const gioc = await openConsole();
  gioc.type("sim fault tty101 channel-error");
  await gioc.shows("! 1 unacknowledged", /! NEW .*tty101 disabled: channel error/);
  gioc.type("ack tty101");
  await gioc.shows("0 unacknowledged", /seen .*tty101/);
  gioc.type("sim fix tty101\rslc tty101 on-hook");
  await gioc.hides("Alerts and complaints");
  gioc.press("f4");
  await gioc.shows(/closed .*tty101.*Cleared/);
});

test("an alert that clears before anyone saw it still waits for ack, and is counted in every view", async () => {
  const gioc = await openConsole();
  gioc.type("slc tty101 disabled\rslc tty101 on-hook");
  await gioc.shows(/! CLEARED .*tty101/);
  for (const view of ["Switchboard", "Traffic", "Alerts", "Inside", "Log", "Replies"]) {
    gioc.press("shift-tab");
    await gioc.shows(`[${view}]`, "! 1 unacknowledged");
  }
});

test("a flood of a hundred alerts is one row, loses none, and rings once", async () => {
  const gioc = await openConsole({ site: BIG });
  gioc.type("sim fault tty100-tty199 channel-error");
  await gioc.shows("! 100 unacknowledged", /! NEW .*100 lines, tty100-tty199/);
  expect(gioc.bells).toBe(1);
  gioc.press("ctrl-x");
  await gioc.shows("gioc> ack tty100-tty199");
});

test.each([
  ["--no-bell", ["--no-bell"], "hmu"],
  ["bell off", [], "bell off"],
])("%s keeps the bell quiet", async (_, args, command) => {
  const gioc = await openConsole({ args });
  gioc.type(`${command}\rsim fault tty100 channel-error`);
  await gioc.shows("! 1 unacknowledged");
  expect(gioc.bells).toBe(0);
});

test("a reply is not swept away by logins, and the log can be scrolled back and holds still", async () => {
  const gioc = launch(["--seed", "1", "--speed", "600"]);
  await gioc.shows("gioc>");
  gioc.type("slc all on-hook\rsim advance 1h\rhmu");
  gioc.press("f6");
  await gioc.shows("[Log]", "> hmu");
  gioc.press("home");
  await gioc.shows("The system is up.");
  const newer = () => Number(/(\d+) newer/.exec(gioc.screen)[1]);
  const atFirst = newer();
  await gioc.until(() => newer() > atFirst + 30);
  await gioc.shows("The system is up.", /> hmu\n \d+ users/);
});

test("a long reply shows from its start, and can be scrolled in the Replies view", async () => {
  const gioc = await openConsole({ site: BIG });
  gioc.type("stats all");
  await gioc.shows("> stats all", /\d+ more rows in the Replies view/);
  gioc.press("f7", "pagedown");
  await gioc.shows(/^ tty020 +0/m);
  gioc.press("end");
  await gioc.shows(/^ tty499 +0/m);
});

test("the log is filtered with /, new entries too, and Esc clears that", async () => {
  const gioc = await openConsole();
  gioc.type("slc all on-hook\rsim dial 1050 -user Ada.Optics\rsim dial 1050 -user Bo.Tides");
  gioc.press("f6");
  gioc.type("/TTY101 logged");
  await gioc.shows("[Log]", "/TTY101 logged", "Bo.Tides logged in");
  gioc.type("sim logout tty100\rsim logout tty101");
  await gioc.shows("Bo.Tides logged out");
  expect(gioc.screen).not.toContain("tty100 Ada.Optics");
  gioc.press("escape");
  await gioc.shows("tty100 Ada.Optics logged out");
});

test("an alert on one row keeps its reason and what to do next, and an old one has its date", async () => {
  const gioc = await openConsole({ site: BIG });
  const scattered = Array.from({ length: 10 }, (_, i) => `tty1${i}0-tty1${i}1`);
  gioc.type(
    `sim pause\rslc tty000 disabled tty001 disabled\rslc tty001 on-hook\rsim fault ${scattered.join(" ")} channel-error\rrepair tty000`,
  );
  await gioc.shows(
    / lines, tty100-.* disabled: channel error; busied out\.$/m,
    /tty000 disabled by the operator\. Field service is on it\.$/m,
  );
  gioc.type("sim advance 1d");
  await gioc.shows(/! NEW +1967-05-19 08:00 /);
});
