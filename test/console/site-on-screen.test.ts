import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { atConsole } from "./at-console.ts";

function atSite(text, options) {
  const folder = mkdtempSync(join(tmpdir(), "gioc-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "site.yaml"), `lines: [{ names: tty100-tty139, type: 1050 }]\n${text}`);
  return atConsole({ site: join(folder, "site.yaml"), ...options });
}

test("a row of alerts counts each state, and offers each line its own command", async () => {
  const gioc = await atConsole({ exercise: "7" });
  await gioc.run("sim advance 2m", "repair tty108", "sim advance 7m", "repair tty109", "ack all");
  expect(gioc.screen).toMatch(/17 lines.*1 repaired, 1 under repair, 15 not repaired\./s);
  gioc.send("\x18");
  await gioc.shows("gioc> repair tty110-tty123 tty146");
  gioc.send("\x18");
  await gioc.shows("gioc> set_line_config tty108 on-hook");
});

test.each([
  ["a return that fails", ["sim fault tty102 channel-error", "sim advance 2m", "slc tty102 on-hook"]],
  ["a second failure", ["slc tty102 disabled", "slc tty102 on-hook", "sim fault tty102 channel-error"]],
])("after %s no alert of the disabled line reads as cleared", async (_, commands) => {
  const gioc = await atSite("");
  await gioc.run(...commands);
  gioc.send("\x1bOS");
  await gioc.shows("[Alerts]");
  expect(gioc.rows.filter((row) => /^ *! .* tty102/.test(row))).toHaveLength(2);
  expect(gioc.screen).not.toMatch(/cleared/i);
});

test("Traffic says that it is unsure, until it settles on Erlang B's 10 lines for 5 erlangs", async () => {
  const gioc = await atSite("traffic: [{ type: 1050, calls_per_hour: 30, mean_session: 10m }]");
  gioc.send("\x1bOR");
  await gioc.run("slc all on-hook", "sim advance 2h");
  const [fewest, most] = /about \d+ lines \((\d+)-(\d+)\)/.exec(gioc.screen).slice(1).map(Number);
  expect(fewest <= 10 && most >= 10).toBe(true);
  await gioc.run("sim advance 200d");
  expect(gioc.screen).toContain("10 lines for 2% busy");
});

test("the header and Traffic show the response time only on a site with a processor", async () => {
  const gioc = await atSite("processor: { think: 35s, service: 0.8s }");
  await gioc.run("slc all on-hook", ...Array(30).fill("sim dial 1050"), "sim advance 6m");
  expect(gioc.rows[1]).toContain("response 2.0s");
  gioc.send("\x1bOR\x0e");
  await gioc.shows(/CPU +response 2\.0s, 30 users\n +10s┤.*│ +[▁-█]{3,} *\n +└/s);
  await gioc.run("sim processor 0.5");
  expect(gioc.screen).toMatch(/response 1\d\.\ds, 30 users; speed 0\.5/);
  expect((await atSite("")).screen).not.toContain("response");
});

test("a line that a rival has taken is shown as lost, and no repair is offered", async () => {
  const gioc = await atSite("", { height: 30 });
  await gioc.run("slc all on-hook", "sim hold off", "sim rival tty100", "sim dial 1050", "ack all");
  expect(gioc.screen).toMatch(/tty100 .*X disabled +\(lost\)/);
  gioc.send("\x18");
  await gioc.shows("gioc> stats tty100");
});
