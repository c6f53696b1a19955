import { describe, expect, test } from "vitest";
import { CHAPTERS } from "../../src/demo/chapters.ts";
import { printTour } from "../../src/demo/printed-tour.ts";
import { Tour } from "../../src/demo/tour.ts";
import { Session } from "../../src/session/session.ts";
import { wrap } from "../../src/text/measure.ts";
import { loadSite } from "../on-node.ts";

const demoSession = (seed = 1) =>
  new Session({ configuration: loadSite("fixtures/sites/demo.yaml"), seed, tracing: true });

/** The tour on a stand-in for the console, whose real time is counted and not waited for. */
function present({ seed, pace, beforeTick = () => {} } = {}) {
  const session = demoSession(seed);
  const tour = new Tour(session, CHAPTERS, pace);
  const stage = { session, tour, elapsed: 0, prompts: [], captions: [], said: [], events: [] };
  const queue = [];
  session.addListener((event) => stage.events.push(event));
  session.boot();
  tour.attach({
    get busy() {
      return queue.length > 0;
    },
    submit: (command) => queue.push(command),
    setPrompt: (text) => stage.prompts.push(text),
    say: (title) => stage.said.push(title),
    ...Object.fromEntries(["show", "follow", "revealHop", "refresh"].map((name) => [name, () => {}])),
  });
  const caption = () =>
    tour
      .panel()
      ?.rows.map(({ text }) => text)
      .join(" ")
      .trim();
  const tick = () => {
    for (const command of queue.splice(0)) session.execute(command);
    if (caption() && caption() !== stage.captions.at(-1)) stage.captions.push(caption());
    beforeTick(stage);
    if (!session.pace.paused) session.advanceTowards(session.now + 100 * session.pace.speed);
    tour.tick(100);
    stage.elapsed += 100;
  };
  return Object.assign(stage, {
    caption,
    press: (name) =>
      tour
        .keys()
        .find(({ key }) => key === name)
        .run(),
    replies: () => stage.events.filter(({ kind }) => kind === "reply"),
    wait(seconds) {
      for (let i = 0; i < seconds * 10 && tour.holdsKeyboard(); i++) tick();
      return stage;
    },
  });
}

test.each([1, 2, 3, 4, 5])(
  "with seed %d the tour takes about three minutes, and what it tells of happens",
  (seed) => {
    const { elapsed, said, events, replies, captions } = present({ seed }).wait(600);
    expect(said).toEqual(["The tour is over"]);
    expect(elapsed / 1000).toBeGreaterThan(160);
    expect(elapsed / 1000).toBeLessThan(200);
    expect(replies().filter(({ ok }) => !ok)).toEqual([]);
    const story = [
      { kind: "login", user: "Ada.Optics", line: 0 },
      { kind: "call", line: 1, outcome: "taken" },
      { kind: "login", user: "Fenwick.Stars", line: 2 },
      { kind: "call", type: "1050", outcome: "busy" },
      { kind: "line", line: 0, status: "active", pending: "off-hook" },
      { kind: "line", line: 0, status: "off-hook" },
      { kind: "alert", line: 1 },
      { kind: "ack" },
      { kind: "repair", stage: "done", found: "channel-error" },
      { kind: "line", line: 1, status: "on-hook" },
      { kind: "system", phase: "down" },
    ];
    for (const event of events) {
      if (story[0] && Object.entries(story[0]).every(([key, value]) => event[key] === value)) story.shift();
    }
    expect(story).toEqual([]);
    expect(captions.filter((caption) => wrap(caption, 78).length > 2)).toEqual([]);
  },
);

test("commands are typed into the prompt a key at a time", () => {
  expect(present().wait(60).prompts.join("|")).toContain("|h|hm|hmu||");
});

test("at any pace every caption is shown", () => {
  const [normal, fast] = [1, 1000].map((pace) => present({ pace }).wait(600));
  expect(fast.captions).toEqual(normal.captions);
  expect(fast.elapsed).toBeLessThan(normal.elapsed / 10);
});

describe("the presenter", () => {
  test("pauses the tour and the clock, and plays on", () => {
    const { wait, press, session, caption } = present().wait(25);
    press("space");
    const [time, text] = [session.now, caption()];
    wait(60);
    expect([session.now, caption()]).toEqual([time, text]);
    press("space");
    wait(15);
    expect(session.now).toBeGreaterThan(time);
    expect(caption()).not.toBe(text);
  });

  test("steps through every caption, and no further than one for each press", () => {
    const stage = present().wait(1);
    for (let count = 1; stage.tour.holdsKeyboard() && count < 100; count++) {
      expect(stage.captions.length).toBeLessThanOrEqual(count);
      stage.press("right");
      stage.wait(20);
    }
    expect(stage.captions).toEqual(present().wait(600).captions);
  });

  test("skips chapters, whose commands still run", () => {
    const { wait, press, tour, replies } = present();
    for (let i = 0; i < 6; i++) press("n");
    wait(2);
    expect(tour.panel().title).toBe("Tour 7/9: A fault and its alert");
    expect(replies().at(-1)).toMatchObject({ command: "sim logout tty100", ok: true });
  });

  test("stays paused after skipping a chapter while paused", () => {
    const { wait, press, tour } = present();
    press("space");
    press("n");
    wait(60);
    expect(tour.panel().title).toMatch(/^Tour 2\/9: .*paused/);
  });

  test("takes the keyboard in mid-command, and the tour does no more", () => {
    const stage = present();
    while (stage.prompts.length < 5) stage.wait(0.1);
    stage.press("enter");
    stage.session.pace.resume();
    stage.tour.tick(100_000);
    expect([stage.tour.holdsKeyboard(), stage.tour.panel(), stage.tour.keys()]).toEqual([false, null, []]);
    expect([stage.prompts.at(-1), stage.replies(), stage.session.pace.paused]).toEqual(["", [], false]);
  });
});

test.each([1, 2, 3])(
  "with %d of its three lines taken by live callers, the tour ends and throws none of them off",
  (count) => {
    const beforeTick = ({ session }) => {
      for (let caller = 0; caller < count; caller++) {
        const call = session.world.site.liveCallers.calls.get(caller);
        if (!call) session.act({ caller, act: "dial", type: "1050" });
        else if (call.outcome && !call.user) session.act({ caller, act: "login", user: `Pupil.${caller}` });
      }
    };
    const { said, events, replies, captions } = present({ beforeTick }).wait(240);
    expect(said).toEqual(["The tour is over"]);
    expect(replies().filter(({ ok }) => !ok)).toEqual([]);
    const endings = events.filter(({ kind, user }) => kind === "logout" && user?.startsWith("Pupil"));
    expect(endings.map(({ ending }) => ending)).toEqual(Array(count).fill("shutdown"));
    expect(captions.some((caption) => caption.startsWith("Ada did not get in"))).toBe(count === 3);
    expect(events.filter(({ kind, reason }) => kind === "alert" && !reason.startsWith("lost"))).toHaveLength(
      1,
    );
  },
);

test("as text, the tour has its chapters, the real hops of the call, and the alert", () => {
  const rows = [];
  printTour(demoSession(), CHAPTERS, (row) => rows.push(row));
  expect(rows.filter((row) => /^# \d\./.test(row))).toHaveLength(9);
  expect(rows.join("\n")).toMatch(
    /proposed in 1967.*PBX +The PBX hunts.*allocates tty101 to the rival.*refuses tty102.*ALERT tty101 disabled.*The system is down\.$/s,
  );
});
