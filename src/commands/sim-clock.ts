import type { Millis } from "../../sim/vocabulary.ts";
import { formatDateTime, formatDuration } from "../text/duration.ts";
import type { Work } from "../world/work.ts";
import type { World } from "../world/world.ts";
import { parseSpeed, readDuration } from "./arguments.ts";
import { rewindToLife } from "./availability.ts";
import type { Command, PortableCommand, Result } from "./command.ts";
import type { PaceControls } from "./controls.ts";

function completeStep(before: readonly string[]): readonly string[] {
  return before.length === 0 ? ["30s", "1m", "5m", "15m", "1h"] : [];
}

function theTime({ site }: World, now: Millis): string {
  return `It is ${formatDateTime(site.configuration.start, now)}.`;
}

export const simAdvance: Command = {
  name: "sim advance",
  also: ["wait", "sleep", "skip", "forward"],
  syntax: ["DURATION"],
  summary: "Move the clock forward, by up to 366 days.",
  details: ["On the console, Esc or Ctrl-C stops it where it has got to."],
  examples: [["sim advance 1h30m", "let an hour and a half pass"]],
  needs: "nothing",
  complete: completeStep,
  *run(words, world, { horizon }): Work<Result> {
    const length = readDuration(words);
    words.end();
    const from = world.now;
    const whole = yield* world.advanceTo(Math.min(from + length, horizon));
    const what = `${whole ? "Advanced" : "Stopped after"} ${formatDuration(world.now - from)}`;
    const cutShort = whole && from + length > horizon ? " The clock goes no further." : "";
    return { rows: [`${what}. ${theTime(world, world.now)}${cutShort}`] };
  },
};

export const simRewind: Command = {
  name: "sim rewind",
  also: ["undo", "back"],
  syntax: ["DURATION"],
  summary: "Take the clock back, and undo all that has happened since.",
  details: [
    "The same callers and faults come again. Going back to boot or beyond keeps only what was typed at the very instant of boot.",
  ],
  examples: [["sim rewind 10m", "try the last ten minutes again"]],
  needs: "nothing",
  complete: completeStep,
  *run(words, world, controls): Work<Result> {
    const { now } = world;
    const length = Math.min(readDuration(words), now);
    words.end();
    const whole = yield* controls.rewindTo(now - length);
    if (!whole) return { rows: [`Stopped, with nothing changed. ${theTime(world, now)}`] };
    const to = now - length;
    const rows = [
      `${now === 0 ? "The clock is at boot already" : `Went back ${formatDuration(length)}`}. ${theTime(world, to)}`,
    ];
    const { downAt } = world.lifetime;
    if (downAt !== null && downAt <= to) {
      const rewind = rewindToLife({ now: to, lifetime: world.lifetime });
      const why =
        "What was typed at the instant of boot cannot be undone: type quit, and start the program again.";
      rows.push(`The system is still down. ${rewind ? `Type ${rewind} to go back further.` : why}`);
    }
    return { rows };
  },
};

/** Why the clock stands still even when it is not paused; null if it does not. */
function whyStill(now: Millis, horizon: Millis, { driven }: PaceControls): string | null {
  if (now >= horizon) return "The clock has reached its end, and goes no further; sim rewind takes it back.";
  return driven ? null : "With no console, only commands such as sim advance move the clock.";
}

function pacing(name: string, also: string[], summary: string, paused: boolean): PortableCommand {
  return {
    name,
    also,
    syntax: [""],
    summary,
    examples: [],
    needs: "nothing",
    run(words, { now }, { pace, horizon }) {
      words.end();
      if (paused) pace.pause();
      else if (now < horizon) pace.resume();
      return {
        rows: [
          paused
            ? "The clock is paused."
            : (whyStill(now, horizon, pace) ?? `The clock runs at ${pace.speed}x.`),
        ],
      };
    },
  };
}

export const simPause = pacing(
  "sim pause",
  ["freeze"],
  "Stop the console's clock. Commands still work.",
  true,
);
export const simResume = pacing(
  "sim resume",
  ["continue", "unpause", "play", "run"],
  "Start the console's clock again.",
  false,
);

export const simSpeed: PortableCommand = {
  name: "sim speed",
  also: ["faster", "slower", "fast", "slow"],
  syntax: ["X"],
  summary: "Set how many simulated seconds pass in a real one, from 0.1 to 100000.",
  examples: [["sim speed 60", "a minute a second"]],
  needs: "nothing",
  run(words, { now }, { pace, horizon }) {
    const speed = parseSpeed(words.take("a speed such as 1 or 60"));
    words.end();
    pace.setSpeed(speed);
    const still = whyStill(now, horizon, pace);
    return {
      rows: [
        `The speed is ${speed}x${pace.paused ? ", and the clock is paused" : ""}.`,
        ...(still ? [still] : []),
      ],
    };
  },
};
