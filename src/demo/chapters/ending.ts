import type { Chapter } from "../chapter.ts";
import { RECAP } from "../recap.ts";

export const shutdown: Chapter = {
  title: "The end of the day",
  *actions(session) {
    yield { clock: "stops" };
    yield { show: "switchboard" };
    yield { say: "To end the day, you give the users five minutes to finish." };
    yield { type: "shutdown 5" };
    yield { clock: "runs" };
    yield { say: "Idle lines close at once, and the others as their users leave or their time runs out." };
    yield { until: () => session.world.site.supervisor.systemControl.phase === "down" };
  },
};

export const recap: Chapter = {
  title: "What you have seen",
  *actions() {
    yield { clock: "stops" };
    yield { show: "recap", inWords: RECAP.map((pair) => `  ${pair.join(" ")}`) };
    yield { say: "Five problems, and the answer that a thesis of 1967 gave to each." };
    yield {
      say: "All of it ran on a simulator that you can drive yourself, with the commands that you saw typed.",
    };
  },
};
