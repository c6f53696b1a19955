import { rmSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isWorldEvent } from "../../src/recording/format.ts";
import { timeline } from "../../src/recording/read.ts";
import { operate } from "../operator.ts";
import { BUSY_SITE, recorded, resumed, scratch } from "./scratch.ts";

const RUNS = { seed: 1967, numRuns: 120 };
const line = fc.constantFrom("tty100", "tty101", "tty103", "tty110", "tty200", "tty300", "tty100-tty103");
const words = (...parts) =>
  fc
    .tuple(...parts.map((part) => (Array.isArray(part) ? fc.constantFrom(...part) : part)))
    .map((all) => all.join(" "));
const command = fc.oneof(
  words(["slc"], fc.oneof(line, fc.constant("all")), ["on-hook", "on-hook", "off-hook", "disabled"]),
  words(["sim fault"], line, ["channel-error", "no-response", "ring-no-answer", "noisy"]),
  words(["repair", "sim fix", "test_line", "ack", "bump", "sim hangup", "sim logout", "trace", "gli"], line),
  words(
    ["sim dial 1050", "sim dial tty37", "sim power_on tty300"],
    ["", "-for 0s", "-for 2m", "-allotment 0s"],
  ),
  words(["sim load"], ["0", "1", "100"]),
  words(["sim advance"], ["0.001s", "7s", "1m", "9m"]),
  fc.constantFrom(
    "bump all 1",
    "warn all hello",
    "shutdown 3",
    "shutdown -cancel",
    "logout",
    "login",
    "sim step",
  ),
);
const act = fc
  .tuple(
    fc.integer({ min: 1, max: 2 }),
    fc.constantFrom(
      { act: "dial", type: "1050" },
      { act: "power-on", line: 6 },
      { act: "login", user: "Ada.Optics" },
      { act: "complain", text: "slow" },
      { act: "logout" },
      { act: "hangup" },
    ),
  )
  .map(([caller, what]) => ({ caller, ...what }));
const steps = fc.array(fc.oneof({ arbitrary: command, weight: 4 }, act), { maxLength: 20, size: "max" });
const seed = fc.integer({ min: 1, max: 1e6 });
const cues = [
  { time: 0, command: "slc all on-hook" },
  { time: 60_000, command: "sim fault tty102 channel-error" },
  { time: 300_000, command: "sim dial 1050 -for 1m" },
];

function take(session, list) {
  for (const step of list) typeof step === "string" ? session.execute(step) : session.act(step);
}

/** The world's events that taking these steps brings. */
function eventsOf({ session, heard }, list) {
  const from = heard.length;
  take(session, [...list, "sim advance 5m"]);
  return heard.slice(from).filter(isWorldEvent);
}

test("a rewind followed by the same inputs gives the same events", () => {
  fc.assert(
    fc.property(seed, steps, steps, (seed, before, after) => {
      const run = recorded(null, [], { seed, cues });
      take(run.session, before);
      // A rewind hangs up whoever was on a live call then.
      run.session.hangUpLiveCallers();
      const then = run.session.now;
      // Inputs made at the very instant stand, so those to be undone come just after it.
      const again = ["sim advance 0.001s", ...after];
      const first = eventsOf(run, again);
      expect(run.session.execute(`sim rewind ${(run.session.now - then) / 1000}s`).time).toBe(then);
      expect(eventsOf(run, again)).toEqual(first);
    }),
    RUNS,
  );
});

test("resuming a recording or a save, followed by the same inputs, gives the same events", () => {
  const path = scratch();
  const rewind = fc.constantFrom("sim rewind 0s", "sim rewind 7s", "sim rewind 3m", "sim rewind 1d");
  fc.assert(
    fc.property(seed, steps, rewind, steps, steps, (seed, undone, back, before, after) => {
      rmSync(path("recorded"), { force: true });
      const run = recorded(path("recorded"), [], { seed, cues });
      take(run.session, [...undone, back, ...before]);
      run.session.execute(`sim save "${path("saved")}" -force`);
      run.recorder.close();
      run.session.hangUpLiveCallers();
      const past = run.heard.filter(isWorldEvent);
      const future = eventsOf(run, after);
      for (const file of ["recorded", "saved"]) {
        const copy = resumed(path(file));
        expect(copy).toMatchObject({ divergence: null, gaveUpAt: null });
        expect(copy.heard.filter(isWorldEvent)).toEqual(past);
        expect(eventsOf(copy, after)).toEqual(future);
      }
    }),
    { ...RUNS, numRuns: 60 },
  );
}, 60_000);

test("what stands after a rewind is what a session that never rewound would have had", () => {
  const ending = ["slc tty100 off-hook", "sim advance 30m"];
  const mistake = ["sim advance 1m", "bump all", "slc all disabled", "sim advance 9m", "sim rewind 10m"];
  const [straight, crooked] = [[], mistake].map((detour) =>
    recorded(null, ["slc all on-hook", "sim advance 20m", ...detour, ...ending]),
  );
  const { events, end, rewinds } = timeline({ entries: crooked.heard });
  expect(events.filter(isWorldEvent)).toEqual(straight.heard.filter(isWorldEvent));
  expect([end, rewinds]).toEqual([3_000_000, 1]);
  for (const asked of ["stats", "alerts", "gli", "who"]) {
    expect(crooked.session.execute(asked)).toEqual(straight.session.execute(asked));
  }
});

test("a rewind brings back a system that was shut down, and its users", () => {
  const { type } = operate();
  type("slc all on-hook", "sim dial 1050 -user Ada.Optics", "sim advance 5m", "shutdown", "sim advance 1m");
  expect(type("sim rewind 2m", "who").data.users).toEqual([{ user: "Ada.Optics", line: "tty100" }]);
});

test("a rewind past boot stops at boot, and keeps what was typed at that instant", () => {
  const { type, line } = operate();
  type("slc tty100 on-hook", "sim advance 1m", "slc tty101 on-hook");
  expect(type("sim rewind 1h")).toMatchObject({ time: 0, rows: [expect.stringMatching(/^Went back 1m\./)] });
  expect([line("tty100").status, line("tty101").status]).toEqual(["on-hook", "off-hook"]);
});

test("a rewind that is stopped changes nothing", () => {
  const { session, type, eventsOf } = operate(BUSY_SITE);
  const before = type("slc all on-hook", "sim advance 3d", "stats");
  const work = session.start("sim rewind 1h");
  expect(work.next(false).done).toBe(false);
  expect(work.next(true).value.rows[0]).toMatch(/^Stopped, with nothing changed/);
  expect(type("stats")).toEqual(before);
  expect(eventsOf("rewind")).toEqual([]);
});
