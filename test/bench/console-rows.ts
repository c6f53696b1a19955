import { setTimeout as sleep } from "node:timers/promises";
import { Random } from "../../sim/kernel/random.ts";
import { GIOC, NODE, Pty } from "../terminal/pty.ts";
import { arrival } from "./arrival.ts";
import { loaded } from "./loaded-site.ts";
import {
  atMost,
  converse,
  figure,
  inTurn,
  median,
  percentile,
  probe,
  under,
  WITH_PROBE,
} from "./measuring.ts";
import { checkoutOf, LATEST_RELEASE, launcherIn } from "./releases.ts";

const SIZE = { columns: 120, rows: 40 };
const PROMPT = "gioc>";
const FRAME_END = "\x1b[?2026l";

async function using(pty, use) {
  try {
    return await use(pty);
  } finally {
    pty.dispose();
  }
}

/** A console on which these commands have been run, and which has come to rest if it is going to. */
function onConsole(args, commands, use, { env = {}, gioc = GIOC } = {}) {
  return using(new Pty([gioc, "--seed", "1", ...args], { ...SIZE, env, program: NODE }), async (pty) => {
    await pty.shows(PROMPT);
    for (const command of [...commands, "bell off"]) pty.type(command);
    await pty.shows("The bell is off");
    await sleep(2000);
    return use(pty);
  });
}

export async function launch() {
  const timed = (args, until) => async () => {
    const start = performance.now();
    return (await using(new Pty(args, { ...SIZE, program: NODE }), until)) - start;
  };
  const firstFrame = (pty) => arrival(pty, PROMPT);
  const exit = (pty) => new Promise((resolve) => pty.process.onExit(() => resolve(performance.now())));
  const times = await inTurn(
    15,
    timed([launcherIn()], firstFrame),
    timed([launcherIn(checkoutOf(LATEST_RELEASE))], firstFrame),
    timed(["-e", "0"], exit),
  );
  const [ours, released, node] = times.map(median);
  const what = "the `gioc` command to its first frame";
  return [
    atMost(0.6, what, ours, released, " ms", `in ${LATEST_RELEASE}`),
    { ...atMost(5, what, ours, node, " ms", "for `node -e 0`"), target: "at most 5×; aim 2.5×" },
  ];
}

/** Types a word and gives the delay of each key. One console's word is another's pause. */
function word(pty, random) {
  return async () => {
    const delays = [];
    for (let typed = "q"; typed.length <= 8; typed += "z") {
      const [shown, start] = [arrival(pty, `${PROMPT} ${typed}`), performance.now()];
      pty.send(typed.at(-1));
      delays.push((await shown) - start);
      await sleep(random.between(30, 130));
    }
    pty.press("ctrl-u");
    await pty.hides(`${PROMPT} q`);
    return delays;
  };
}

export async function typing() {
  const random = new Random(1, "typing");
  const running = (use, gioc) => onConsole([], ["slc all on-hook", "sim advance 30m"], use, { gioc });
  const words = await running((ours) =>
    running(
      (released) => inTurn(20, word(ours, random), word(released, random)),
      launcherIn(checkoutOf(LATEST_RELEASE)),
    ),
  );
  const [ours, released] = words.map((delays) => median(delays.flat()));
  const what = "key to echo, median, default site running at 120×40";
  return [
    { ...atMost(0.5, what, ours, released, " ms", `in ${LATEST_RELEASE}`), target: "at most 0.5×; aim 2 ms" },
  ];
}

export async function echo() {
  const random = new Random(1, "typing");
  const words = await onConsole(
    ["--site", "utility", "--speed", "60"],
    ["slc all on-hook", "sim advance 1h"],
    (busy) => onConsole([], ["sim pause"], (paused) => inTurn(50, word(busy, random), word(paused, random))),
  );
  const [busy, paused] = words.map((delays) => percentile(delays.flat(), 0.99));
  const row = atMost(
    2,
    "key to echo, 99th percentile, 10,000 busy lines at 60×",
    busy,
    paused,
    " ms",
    "paused, 48 lines",
  );
  return [{ ...row, target: `${row.target}, and under 50 ms`, met: row.met && busy < 50 }];
}

export async function advance() {
  const onSite = (site, span) =>
    converse(site, (type) =>
      onConsole(["--site", site], ["sim pause"], async (pty) => {
        // Faults that nobody mends would end the traffic.
        const mend = ["sim fix all", "ack all", "slc none disabled", "slc all on-hook"];
        const inScript = async () => {
          for (const command of mend) await type(command);
          const start = performance.now();
          await type(`sim advance ${span}`);
          return performance.now() - start;
        };
        const onScreen = async () => {
          for (const command of [...mend, "bell off"]) pty.type(command);
          await pty.until((screen) => screen.includes("The bell is off") && !screen.includes("Advanced"));
          const [shown, start] = [arrival(pty, "Advanced"), performance.now()];
          pty.type(`sim advance ${span}`);
          return (await shown) - start;
        };
        const [console, script] = (await inTurn(7, onScreen, inScript)).map(median);
        const row = atMost(
          1.5,
          `\`sim advance ${span}\` on the console, ${site}`,
          console,
          script,
          " ms",
          "in a script",
        );
        return { ...row, target: `${row.target}; aim 1×` };
      }),
    );
  return [await onSite("utility", "8h"), await onSite("weekday", "30d")];
}

export function idle() {
  const watch = async (pty) => {
    const [from, written, start] = [
      await probe(pty.process.pid, pty.folder),
      pty.output.length,
      performance.now(),
    ];
    await sleep(20_000);
    const { cpu } = await probe(pty.process.pid, pty.folder);
    const bytes = Buffer.byteLength(pty.output.slice(written));
    return [
      {
        what: "paused and untouched for 20 s: bytes written",
        measured: String(bytes),
        target: "none",
        met: bytes === 0,
      },
      under(
        1,
        "paused and untouched: share of a core",
        (100_000 * (cpu - from.cpu)) / (performance.now() - start),
        "%",
      ),
    ];
  };
  return onConsole([], ["slc all on-hook", "sim advance 30m", "sim pause"], watch, {
    env: { NODE_OPTIONS: WITH_PROBE },
  });
}

export function strips() {
  const options = {
    ...SIZE,
    env: { NODE_OPTIONS: WITH_PROBE },
    files: { "site.yaml": loaded(100_000, 100_000) },
  };
  return using(new Pty(["--site", "site.yaml", "--seed", "1"], options), async (pty) => {
    await pty.shows(PROMPT);
    pty.type("sim pause\rslc all on-hook\rsim advance 150m");
    await pty.until((screen) => screen.includes("Advanced"), "the advance", 600_000);
    const { peak } = await probe(pty.process.pid, pty.folder);
    return [
      under(500, "the console's peak memory, 100,000 lines at 90% load, with their recent past", peak, " MB"),
    ];
  });
}

export function bytes() {
  return onConsole([], ["slc all on-hook", "sim advance 15m"], async (pty) => {
    const framesSince = (mark) =>
      pty.output
        .slice(mark)
        .split(FRAME_END)
        .slice(0, -1)
        .map((frame) => Buffer.byteLength(frame + FRAME_END));
    const [frames, wholes] = [[], []];
    for (let spell = 0; spell < 5; spell++) {
      let mark = pty.output.length;
      await sleep(4000);
      frames.push(...framesSince(mark));
      // Ctrl-L has the console itself draw a whole frame.
      mark = pty.output.length;
      pty.press("ctrl-l");
      await sleep(1000);
      wholes.push(Math.max(...framesSince(mark)));
    }
    if (frames.length < 20) throw new Error(`the console drew only ${figure(frames.length)} frames`);
    const mean = frames.reduce((sum, size) => sum + size) / frames.length;
    return [
      atMost(
        0.25,
        "bytes a frame, default site running at 120×40",
        mean,
        median(wholes),
        "",
        "redrawn whole",
      ),
    ];
  });
}
