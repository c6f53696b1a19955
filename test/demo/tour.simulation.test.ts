import { expect, test } from "vitest";
import { wrap } from "../../src/text/measure.ts";
import { Presenter } from "./presenter.ts";

test.each([1, 2, 3, 4, 5])(
  "with seed %d the tour takes about five minutes, and what it tells of happens",
  (seed) => {
    const { elapsed, events, replies, captions, screen } = new Presenter({ seed }).wait(600);
    expect(screen).toContain("The tour is over");
    expect(elapsed / 1000).toBeGreaterThan(270);
    expect(elapsed / 1000).toBeLessThan(345);
    expect(replies.filter(({ ok }) => !ok)).toEqual([]);
    const story = [
      { kind: "login", user: "Ada.Optics", line: 0 },
      { kind: "call", line: 1, outcome: "taken" },
      { kind: "login", user: "Fenwick.Stars", line: 2 },
      { kind: "call", type: "1050", outcome: "busy" },
      { kind: "line", line: 29, status: "off-hook" },
      { kind: "line", line: 0, status: "active", pending: "off-hook" },
      { kind: "line", line: 0, status: "off-hook" },
      { kind: "alert", line: 1 },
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

test.each([1, 2, 3])(
  "with %d of its three lines taken by live callers, the tour ends and throws none of them off",
  (count) => {
    const stage = new Presenter();
    stage.beforeTick = ({ session }) => {
      for (let caller = 0; caller < count; caller++) {
        const call = session.world.site.liveCallers.calls.get(caller);
        if (!call) session.act({ caller, act: "dial", type: "1050" });
        else if (call.outcome && !call.user) session.act({ caller, act: "login", user: `Pupil.${caller}` });
      }
    };
    const { screen, events, replies, captions } = stage.wait(400);
    expect(screen).toContain("The tour is over");
    expect(replies.filter(({ ok }) => !ok)).toEqual([]);
    const endings = events.filter(({ kind, user }) => kind === "logout" && user?.startsWith("Pupil"));
    expect(endings.map(({ ending }) => ending)).toEqual(Array(count).fill("shutdown"));
    expect(captions.some((caption) => caption.startsWith("Ada dials"))).toBe(count < 3);
  },
);

/** The screen at each caption, stepping from the first to the last. */
function everyStep(stage) {
  const steps = [];
  for (stage.key(" "); stage.tour.holdsKeyboard(); stage.key("right"))
    steps.push({ panel: stage.tour.panel(), rows: stage.draw().rows });
  return steps;
}

test.each([
  [40, 16],
  [80, 24],
  [200, 56],
])("at %d by %d, a step goes to each caption in turn, and the whole of it shows", (width, height) => {
  const steps = everyStep(new Presenter({}, { width, height }));
  expect(steps.map(({ panel }) => panel.rows[0].text)).toEqual(new Presenter().wait(600).captions);
  for (const { panel, rows } of steps) {
    expect(rows).toHaveLength(height);
    expect(rows.map((row) => row.trim()).join(" ")).toContain(panel.rows[0].text);
    if (panel.caption.pointsAt && width >= 80) expect(rows.join("\n")).toContain("▲▲▲");
  }
});

test("while a question is up, nothing on the screen gives its answer away", () => {
  const questions = everyStep(new Presenter()).filter(({ panel }) => panel.caption.isQuestion);
  expect(questions).toHaveLength(7);
  for (const { rows } of questions)
    expect(rows.join("\n")).not.toMatch(
      /refused|BUSY|all busy|Replies ─\n|pending|the call is over|1 unack|1 disabled/,
    );
});

test("stepping back from the last caption shows each earlier one again, with the same picture", () => {
  const steps = everyStep(new Presenter());
  const stage = new Presenter().key(" ", ...Array(steps.length - 1).fill("right"));
  for (const { rows } of steps.toReversed()) {
    expect(stage.draw().rows).toEqual(rows);
    stage.key("left");
  }
});
