import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { LOAD, lineTable, loaded, SESSION } from "./loaded-site.ts";
import { atMost, converse, figure, inTurn, median, under } from "./measuring.ts";

/** Calls that are not timed, while the site fills and the code is compiled. */
const FILLING = 400_000;
const MODEL = fileURLToPath(new URL("loss-model.py", import.meta.url));

const secondsFor = (calls, lines) => Math.round((calls * SESSION) / (LOAD * lines));

/** CPU microseconds a call, once the site has filled and the code is compiled. The traffic suits `loadedLines`. */
function callCost(lines, loadedLines = lines) {
  return converse(loaded(lines, loadedLines), async (type, probe) => {
    const after = async (calls) => {
      await type(`sim advance ${secondsFor(calls, loadedLines)}s`);
      return { ...(await type("stats")).types[0], ...(await probe()) };
    };
    await type("slc all on-hook");
    const [from, to] = [await after(FILLING), await after(1_500_000)];
    const offered = to.offered - from.offered;
    if (to.connected - from.connected < 0.9 * offered) throw new Error("Too few calls got through to count");
    return { cost: (1e6 * (to.cpu - from.cpu)) / offered, peak: to.peak };
  });
}

/** CPU microseconds a call in SimPy, on the same traffic and once its lines have filled. */
function simpyCost(python, lines) {
  const args = [MODEL, lines, LOAD * lines, SESSION, secondsFor(FILLING, lines), secondsFor(400_000, lines)];
  const { offered, cpu } = JSON.parse(execFileSync(python, args.map(String), { encoding: "utf8" }));
  return (1e6 * cpu) / offered;
}

export async function calls() {
  const python = ["/usr/bin/python3", "python3"].find(
    (name) => spawnSync(name, ["-c", "import simpy"]).status === 0,
  );
  if (!python)
    throw new Error("the baseline needs SimPy: apt-get install python3-simpy3, or pip install simpy");
  const againstSimpy = async (lines) => {
    const [runs, simpy] = await inTurn(
      3,
      () => callCost(lines),
      () => simpyCost(python, lines),
    );
    const [ours, theirs] = [runs.map(({ cost }) => cost), simpy].map((costs) => 1e6 / median(costs));
    const row = {
      what: `calls a second, ${lines.toLocaleString("en")} lines at 90% load`,
      measured: figure(ours),
      baseline: `${figure(theirs)} in SimPy`,
      result: figure(ours / theirs, "×"),
      target: "at least 2×; aim 3×",
      met: ours / theirs >= 2,
    };
    return { row, peak: Math.max(...runs.map(({ peak }) => peak)) };
  };
  const [small, large] = [await againstSimpy(64), await againstSimpy(100_000)];
  return [small.row, large.row, under(500, "peak memory, 100,000 lines at 90% load", large.peak, " MB")];
}

export async function scale() {
  const runs = await inTurn(
    3,
    () => callCost(100_000, 100),
    () => callCost(100),
  );
  const [quiet, small] = runs.map((results) => median(results.map(({ cost }) => cost)));
  return [
    atMost(3, "cost of a call, 100,000 lines with the traffic of 100", quiet, small, " µs", "at 100 lines"),
  ];
}

export async function boot() {
  const start = (lines) => () =>
    converse(lineTable(lines), async (type, probe) => {
      await type("sim pause");
      const booted = await probe();
      await type("set_line_config all on-hook");
      const opened = await probe();
      return { boot: 1000 * booted.cpu, open: 1000 * (opened.cpu - booted.cpu), peak: opened.peak };
    });
  const runs = await inTurn(7, start(100_000), start(10_000), start(2));
  // What a site of two lines takes is the cost of starting Node, which would flatter the ratio.
  const [large, small, least] = runs.map(
    (results) => (part) => median(results.map((result) => result[part])),
  );
  const row = (what, part) =>
    atMost(12, what, large(part) - least(part), small(part) - least(part), " ms", "at 10,000");
  return [
    row("boot of 100,000 lines", "boot"),
    row("`set_line_config all on-hook` on 100,000 lines", "open"),
    under(500, "peak memory for both", large("peak"), " MB"),
  ];
}

export async function memory() {
  const month = async (type, probe) => {
    const days = [];
    for (let day = 1; day <= 30; day++) {
      // With nobody to mend them, faults would end the traffic within a week.
      for (const command of [
        "sim fix all",
        "ack all",
        "slc none disabled",
        "slc all on-hook",
        "sim advance 1d",
      ])
        await type(command);
      if (day === 3 || day === 30) days.unshift(await probe());
    }
    return days;
  };
  const [late, early] = await converse("default", month, ["--expose-gc"]);
  return [
    atMost(1.2, "live memory after 30 days, default site", late.live, early.live, " MB", "after 3"),
    atMost(1.2, "peak resident memory after 30 days", late.peak, early.peak, " MB", "after 3"),
  ];
}
