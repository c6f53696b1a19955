import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { LOAD, loaded, SESSION } from "./loaded-site.ts";
import { atMost, converse, figure, inTurn, median, under } from "./measuring.ts";
import { checkoutOf, FIRST_RELEASE } from "./releases.ts";

/** Calls that are not timed, while the site fills and the code is compiled. */
const FILLING = 400_000;
/** A shared machine's speed drifts, and differs between cores, so there are several races of many short turns. */
const [RACES, TURNS, CALLS_IN_A_TURN] = [5, 20, 50_000];
const MODEL = fileURLToPath(new URL("loss-model.py", import.meta.url));

const secondsFor = (calls, lines) => Math.round((calls * SESSION) / (LOAD * lines));

/** Lends `use` a site that can be advanced by a number of calls. The traffic suits `loadedLines`. */
const gioc =
  (lines, { loadedLines = lines, program } = {}) =>
  (use) =>
    converse(
      loaded(lines, loadedLines),
      async (type, probe) => {
        await type("slc all on-hook");
        return use({
          advance: (calls) => type(`sim advance ${secondsFor(calls, loadedLines)}s`),
          async figures() {
            const { offered, connected } = (await type("stats")).types[0];
            if (connected < 0.9 * offered) throw new Error("Too few calls got through to count");
            return { offered, ...(await probe()) };
          },
        });
      },
      { program },
    );

/** The same of SimPy. */
const simpy = (lines) => async (use) => {
  const python = ["/usr/bin/python3", "python3"].find(
    (name) => spawnSync(name, ["-c", "import simpy"]).status === 0,
  );
  if (!python)
    throw new Error("the baseline needs SimPy: apt-get install python3-simpy3, or pip install simpy");
  const child = spawn(python, [MODEL, lines, LOAD * lines, SESSION].map(String));
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  let latest = null;
  const advance = async (calls) => {
    child.stdin.write(`${secondsFor(calls, lines)}\n`);
    latest = JSON.parse((await answers.next()).value);
  };
  return use({ advance, figures: () => latest }).finally(() => child.stdin.end());
};

/** For each simulator, its CPU microseconds a call once it has filled, and its peak megabytes. */
async function race([next, ...others], started = []) {
  if (next) return next((simulator) => race(others, [...started, simulator]));
  const figures = () => Promise.all(started.map((simulator) => simulator.figures()));
  const advances = (calls) => started.map((simulator) => () => simulator.advance(calls));
  await inTurn(1, ...advances(FILLING));
  const before = await figures();
  await inTurn(TURNS, ...advances(CALLS_IN_A_TURN));
  return (await figures()).map(({ cpu, offered, peak }, i) => ({
    cost: (1e6 * (cpu - before[i].cpu)) / (offered - before[i].offered),
    peak,
  }));
}

/** The same, as medians over several races. */
async function compare(...simulators) {
  const [races] = await inTurn(RACES, () => race(simulators));
  const middle = (i, part) => median(races.map((results) => results[i][part]));
  return simulators.map((_, i) => ({ cost: middle(i, "cost"), peak: middle(i, "peak") }));
}

export async function calls() {
  const program = join(checkoutOf(FIRST_RELEASE), "dist/gioc.js");
  const rows = [];
  for (const lines of [64, 100_000]) {
    const [ours, first, model] = await compare(gioc(lines), gioc(lines, { program }), simpy(lines));
    const site = `${lines.toLocaleString("en")} lines at 90% load`;
    rows.push(
      {
        what: `calls a second, ${site}`,
        measured: figure(1e6 / ours.cost),
        baseline: `${figure(1e6 / model.cost)} in SimPy`,
        result: figure(model.cost / ours.cost, "×"),
        target: "at least 2×; aim 3×",
        met: model.cost / ours.cost >= 2,
      },
      atMost(1, `CPU time of a call, ${site}`, ours.cost, first.cost, " µs", `in ${FIRST_RELEASE}`),
      atMost(1.25, `peak memory, ${site}`, ours.peak, first.peak, " MB", `in ${FIRST_RELEASE}`),
    );
    if (lines === 100_000) rows.push(under(500, `peak memory, ${site}`, ours.peak, " MB"));
  }
  return rows;
}

export async function scale() {
  const [quiet, small] = await compare(gioc(100_000, { loadedLines: 100 }), gioc(100));
  const what = "cost of a call, 100,000 lines with the traffic of 100";
  return [atMost(3, what, quiet.cost, small.cost, " µs", "at 100 lines")];
}
