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
    yield {
      say: "Idle lines close at once. When time is up, another part of Multics logs out whoever is left.",
    };
    yield { until: () => session.world.site.supervisor.systemControl.phase === "down" };
  },
};

export const recap: Chapter = {
  title: "What you have seen",
  *actions() {
    yield { clock: "stops" };
    yield { show: "recap", inWords: RECAP.map((pair) => `  ${pair.join(" ")}`) };
    yield { say: "Five problems, and their answers. The design comes from a thesis of 1967." };
    yield {
      say: "All of it ran on a simulator, which you can drive yourself.",
    };
  },
};
