import { describe, expect, test, vi } from "vitest";
import { openDemo } from "../../src/activities/demo.ts";
import { CHAPTERS } from "../../src/demo/chapters/index.ts";
import { printTour } from "../../src/demo/printed-tour.ts";
import { newPlatform } from "../console/at-store.tsx";
import { Presenter } from "./presenter.ts";

test("commands are typed into the prompt a few keys at a time", () => {
  const typed = new Set(new Presenter({ chapter: 10 }).wait(10).prompts);
  expect(typed).toContain("shutdown 5");
  expect([...typed].filter((text) => text && "shutdown 5".startsWith(text)).length).toBeGreaterThan(2);
});

test("at any pace every caption is shown", () => {
  const [normal, fast] = [1, 1000].map((pace) => new Presenter({ pace }).wait(600));
  expect(fast.captions).toEqual(normal.captions);
  expect(fast.elapsed).toBeLessThan(normal.elapsed / 10);
});

describe("the presenter", () => {
  test("pauses the tour and the clock, and plays on", () => {
    const stage = new Presenter({ chapter: 10 }).wait(7).key(" ");
    const [time, text] = [stage.session.now, stage.caption];
    stage.wait(60);
    expect([stage.session.now, stage.caption]).toEqual([time, text]);
    stage.key(" ").wait(12);
    expect(stage.session.now).toBeGreaterThan(time);
    expect(stage.caption).not.toBe(text);
  });

  test("skips chapters, whose commands still run", () => {
    const stage = new Presenter().key(..."nnnnnnn");
    expect(stage.title).toBe("8/11 A line fails");
    expect(stage.replies.at(-1)).toMatchObject({ command: "sim logout tty100", ok: true });
  });

  test("stays paused after skipping a chapter while paused", () => {
    expect(new Presenter().key(" ", "n").wait(60).title).toBe("2/11 What a line is (paused)");
  });

  test("lists the chapters, and goes back to one with the site as it was then", () => {
    const stage = new Presenter({ chapter: 11 }).key("c");
    for (const { title } of CHAPTERS) expect(stage.screen).toContain(title);
    stage.key(...Array(9).fill("up"), "enter");
    expect(stage.title).toBe("2/11 What a line is");
    expect(stage.state.screen.site.counts["off-hook"]).toBe(30);
    expect(stage.wait(600).screen).toContain("The tour is over");
    expect(stage.replies.filter(({ ok }) => !ok)).toEqual([]);
  });

  test("takes the keyboard in mid-command, and the tour does no more", () => {
    const stage = new Presenter({ chapter: 10 });
    while (!stage.prompts.at(-1)) stage.tick();
    stage.send("\r").session.pace.resume();
    stage.tour.tick(100_000);
    expect([stage.tour.holdsKeyboard(), stage.tour.panel(), stage.tour.keys()]).toEqual([false, null, []]);
    expect([stage.state.prompt.line.before, stage.replies, stage.session.pace.paused]).toEqual([
      "",
      [],
      false,
    ]);
  });

  test("who takes the keyboard at the opening picture is shown the lines", () => {
    expect(new Presenter().key("enter").screen).toMatch(/\[Lines\].*The keyboard is yours/s);
  });
});

test.each([0, 12, 1.5, Number.NaN])("there is no chapter %d", (chapter) => {
  expect(() => openDemo(newPlatform(), { chapter })).toThrow("the tour's chapters are numbered 1 to 11");
});

describe("in a loop", () => {
  const looping = () => {
    const stage = new Presenter({ loop: true });
    return Object.assign(stage, { rounds: vi.spyOn(stage.controller, "switchTo") });
  };

  test("the tour starts again at its end, on a new site", () => {
    const { rounds } = looping().wait(600);
    expect(rounds).toHaveBeenCalledOnce();
    expect(rounds.mock.calls[0][0].engine.now).toBe(0);
  });

  test("any key takes the console, and the tour returns only after a quiet while", () => {
    const stage = looping().send("q");
    const idle = (seconds) => {
      for (let i = 0; i < seconds; i++) stage.tour.tick(1000);
      return stage.settle();
    };
    expect(stage.screen).toMatch(/The console is yours.*gioc> *\n/s);
    expect(idle(80).screen).toContain("tour in 10s");
    stage.send("h");
    expect(idle(74).screen).not.toContain("tour in");
    expect(stage.rounds).not.toHaveBeenCalled();
    idle(30);
    expect(stage.rounds).toHaveBeenCalledOnce();
  });

  test("a visitor can write no file, and quit goes back to the tour", () => {
    const stage = looping().send(" ").send("sim save visit.jsonl\r");
    expect(stage.screen).toContain("sim save is not available here");
    stage.send("exit\r");
    expect(stage.rounds).toHaveBeenCalledOnce();
  });
});

describe("the handout", () => {
  function handout(first) {
    const rows = [];
    printTour(openDemo(newPlatform(), {}).engine, CHAPTERS, (row) => rows.push(row), first);
    return rows;
  }

  test("has the captions of the tour, and no others", () => {
    const captions = handout().filter((row) => /^# \D/.test(row));
    expect(captions.slice(1).map((row) => row.slice(2))).toEqual(new Presenter().wait(600).captions);
  });

  test("says what the pictures show, and gives no answer before its question", () => {
    const text = handout().join("\n");
    expect(text).toMatch(
      /Who will get it\?.*the Reserver gives it tty101.*refuses the rival.*ALERT tty101 disabled/s,
    );
    expect(text.split("Who will get it?")[0]).not.toMatch(/ALERT|refused/);
    expect(text).toMatch(/garbles it: (?!Your tape is ready).*The Reserver holds it for the caller/s);
  });

  test("can begin at a chapter", () => {
    expect(handout(9).slice(1)).toEqual(handout().slice(handout().indexOf("# 9. A noisy line") - 1));
  });
});
