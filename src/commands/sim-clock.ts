import type { Session } from "../session/session.ts";
import type { Work } from "../session/work.ts";
import { formatDateTime, formatDuration } from "../text/duration.ts";
import { parseSpeed, readDuration } from "./arguments.ts";
import type { Command, PortableCommand, Result } from "./command.ts";
import { startAgain } from "./training.ts";

function theTime({ configuration, now }: Session): string {
  return `It is ${formatDateTime(configuration.start, now)}.`;
}

export const simAdvance: Command = {
  name: "sim advance",
  syntax: ["DURATION"],
  summary: "Move the clock forward, by up to 366 days.",
  details: ["On the console, Esc or Ctrl-C stops it where it has got to."],
  examples: [["sim advance 1h30m", "let an hour and a half pass"]],
  needs: "nothing",
  *run(words, world, session): Work<Result> {
    const length = readDuration(words);
    words.end();
    const from = world.now;
    const whole = yield* world.advanceTo(Math.min(from + length, session.horizon));
    return {
      rows: [
        `${whole ? "Advanced" : "Stopped after"} ${formatDuration(world.now - from)}. ${theTime(session)}`,
      ],
    };
  },
};

export const simRewind: Command = {
  name: "sim rewind",
  syntax: ["DURATION"],
  summary: "Take the clock back, and undo all that has happened since.",
  details: [
    "The same callers and faults come again. Going back to boot or beyond keeps only what was typed at the very instant of boot.",
  ],
  examples: [["sim rewind 10m", "try the last ten minutes again"]],
  needs: "nothing",
  *run(words, { now }, session): Work<Result> {
    const length = Math.min(readDuration(words), now);
    words.end();
    const { exercise } = session;
    if (exercise && now - length < exercise.scenario.begin) return yield* startAgain(exercise);
    const whole = yield* session.rewindTo(now - length);
    if (whole) session.hangUpLiveCallers();
    return {
      rows: [
        `${whole ? `Went back ${formatDuration(length)}` : "Stopped, with nothing changed"}. ${theTime(session)}`,
      ],
    };
  },
};

function pacing(name: string, summary: string, paused: boolean): PortableCommand {
  return {
    name,
    syntax: [""],
    summary,
    examples: [],
    needs: "nothing",
    run(words, _, { pace }) {
      words.end();
      pace.paused = paused;
      return { rows: [paused ? "The clock is paused." : `The clock runs at ${pace.speed}x.`] };
    },
  };
}

export const simPause = pacing("sim pause", "Stop the console's clock. Commands still work.", true);
export const simResume = pacing("sim resume", "Start the console's clock again.", false);

export const simSpeed: PortableCommand = {
  name: "sim speed",
  syntax: ["X"],
  summary: "Set how many simulated seconds pass in a real one, from 0.1 to 100000.",
  examples: [["sim speed 60", "a minute a second"]],
  needs: "nothing",
  run(words, _, { pace }) {
    const speed = parseSpeed(words.take("a speed such as 1 or 60"));
    words.end();
    pace.speed = speed;
    return { rows: [`The speed is ${speed}x${pace.paused ? ", and the clock is paused" : ""}.`] };
  },
};
