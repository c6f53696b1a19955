import { setTimeout as sleep } from "node:timers/promises";
import { Random } from "../../sim/kernel/random.ts";
import { NODE, Pty } from "../terminal/pty.ts";
import { arrival } from "./arrival.ts";
import { loaded } from "./loaded-site.ts";
import { atMost, figure, inTurn, median, percentile, probe, under, WITH_PROBE } from "./measuring.ts";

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
function onConsole(args, commands, use, env = {}) {
  return using(new Pty(["--seed", "1", ...args], { ...SIZE, env }), async (pty) => {
    await pty.shows(PROMPT);
    for (const command of [...commands, "bell off"]) pty.type(command);
    await pty.shows("The bell is off");
    await sleep(2000);
    return use(pty);
  });
}

export async function launch() {
  const timed = (args, options, until) => async () => {
    const start = performance.now();
    return (await using(new Pty(args, { ...SIZE, ...options }), until)) - start;
  };
  const exit = (pty) => new Promise((resolve) => pty.process.onExit(() => resolve(performance.now())));
  const times = await inTurn(
    15,
    timed([], {}, (pty) => arrival(pty, PROMPT)),
    timed(["-e", "0"], { program: NODE }, exit),
  );
  const row = atMost(5, "launch to first frame", ...times.map(median), " ms", "for `node -e 0`");
  return [{ ...row, target: `${row.target}; aim 3×` }];
}

export async function echo() {
  const random = new Random(1, "typing");
  // One console's word is the other's pause, so first keys meet the frames that the clock causes.
  const word = (pty) => async () => {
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
  const words = await onConsole(
    ["--site", "utility", "--speed", "60"],
    ["slc all on-hook", "sim advance 1h"],
    (busy) => onConsole([], ["sim pause"], (paused) => inTurn(50, word(busy), word(paused))),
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
    NODE_OPTIONS: WITH_PROBE,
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
