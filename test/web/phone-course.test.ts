import { describe, expect, test } from "vitest";
import { nodeFiles } from "../../src/node/files.ts";
import { EXERCISES, loadScenario } from "../../src/training/catalogue.ts";
import { Rehearsal } from "../../src/training/rehearsal.ts";
import { CHROMIUM } from "./browsers.ts";
import { chromiumProfiles, writePage } from "./pages.ts";
import { ABOVE_KEYBOARD, Finger, PHONE } from "./phone.ts";

const profile = chromiumProfiles();

/** No button writes a pattern, so its lines are named. */
function spelt(command, { configuration }) {
  const names = configuration.lines.map(({ name }) => name);
  return command.replace(/(\w+)\*/g, (_, start) => names.filter((name) => name.startsWith(start)).join(" "));
}

/** The model solution's commands and answers, each with the seconds to wait before it. */
function movesOf(scenario) {
  const { taken, answers } = new Rehearsal(scenario, scenario.seed).model;
  const moves = [
    ...[...taken].map(([{ command }, { time }]) => ({ time, command: spelt(command, scenario) })),
    ...scenario.questions.map(({ time }, i) => ({ time, answer: answers[i] })),
  ].sort((a, b) => a.time - b.time);
  return moves.map((move, i) => ({
    ...move,
    wait: (move.time - (moves[i - 1]?.time ?? scenario.begin)) / 1000,
  }));
}

describe.skipIf(!CHROMIUM)("at 360 by 640, above a keyboard", { timeout: 300_000 }, () => {
  test.each(EXERCISES)("%s is passed by taps alone", async (name) => {
    const { scenario } = loadScenario(nodeFiles, name);
    const tab = await (await profile(PHONE)).open(`${writePage().url}#train=${name}`);
    const finger = new Finger(tab);
    await tab.page.setViewportSize(ABOVE_KEYBOARD);
    await tab.shows("Briefing");
    let hasAnswered = false;
    for (const { wait, command, answer } of movesOf(scenario)) {
      if (wait > 0) await finger.give(`sim advance ${wait % 60 === 0 ? `${wait / 60}m` : `${wait}s`}`);
      else if (hasAnswered && answer) await finger.tap("go on");
      hasAnswered = answer !== undefined;
      if (command) {
        await finger.give(command);
        // With a warning, these ask first.
        if (/^(bump|shutdown) /.test(command)) await finger.tap("yes");
        continue;
      }
      await finger.tap(answer);
      await finger.tap("answer");
      await tab.until(async () => /^(why|go on)/.test(await finger.labels()), "the verdict");
      if ((await finger.labels()).includes("why")) await finger.tap("why");
    }
    await finger.give("finish");
    await tab.shows("Debrief");
    await finger.tap("More");
    await finger.tap("Menu");
    const row = tab.page.locator("#dialogue button", { hasText: "passed" });
    expect(await row.innerText()).toContain("passed, best 100");
  });
});
