import type { Chapter } from "../chapter.ts";
import { entries } from "../demo-site.ts";

export const timeSharing: Chapter = {
  title: "One computer for many",
  *actions() {
    yield { clock: "stops" };
    yield { show: "time-sharing" };
    yield { say: "In 1967 a computer filled a room, so many people had to share one.", at: "computer" };
    yield {
      say: "Each sat at a typewriter. The computer served them in turn, so fast that each seemed to have it alone. That is time-sharing.",
      at: "typewriters",
    };
    yield {
      say: "This is Multics, as it was proposed in 1967. You are its operator, and you look after the lines in between.",
      at: "lines",
    };
  },
};

export const whatALineIs: Chapter = {
  title: "What a line is",
  *actions(session) {
    yield { clock: "stops" };
    yield { show: "inside", line: 0 };
    yield {
      say: "A line is the path from one typewriter to the computer. Most go through a telephone exchange, the PBX.",
      at: "pbx",
    };
    yield { say: "Each ends in a data set, which we would call a modem.", at: "data-set" };
    yield {
      say: "All the lines meet in the GIOC, the General Input/Output Controller. It is the computer's front door.",
      at: "gioc",
    };
    yield { show: "lines" };
    yield {
      say: `This site has ${entries(session).length} lines. All are closed, or off-hook: like a telephone left off its hook, they take no calls.`,
      at: "line",
    };
    yield { type: "set_line_config all on-hook" };
    yield { show: "switchboard" };
    yield { clock: "runs" };
    yield { say: "One command has put them on-hook, free to answer. They turn active as people dial in." };
    yield { until: () => session.world.site.service.dataBase.activeCount >= 4 };
  },
};
