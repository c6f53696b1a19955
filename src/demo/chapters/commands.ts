import type { Caption, Chapter } from "../chapter.ts";
import { freeLines, simulatedUsers } from "../demo-site.ts";

/** A type of the demonstration site for each connection, in the order of their lines. */
const WIRINGS: Record<string, Caption> = {
  2741: {
    say: "A dialled line has an interface module, which knows how. Its orders set the data set to busy.",
    through: "set-data-set",
  },
  office: {
    say: "A private wire has no exchange. It has an interface module of its own.",
    through: "set-data-set",
  },
  cable: {
    say: "A plain cable has no data set either, so a third module gives other orders.",
    through: "execute",
  },
};

export const threeConnections: Chapter = {
  title: "Three kinds of wiring",
  *actions(session) {
    yield { clock: "stops" };
    yield { show: "inside", line: 0 };
    yield {
      say: "Lines are wired in three different ways. Must the whole service know about each of them?",
      at: "line-management",
      asks: true,
    };
    const chosen = Object.entries(WIRINGS).flatMap(([type, caption]) =>
      freeLines(session, type)
        .slice(-1)
        .map(({ name }) => ({ name, caption })),
    );
    if (chosen.length === 0) return;
    yield { type: `set_line_config ${chosen.map(({ name }) => name).join(",")} off-hook` };
    yield {
      say: "No. One command closes a line of each kind. Line Management knows what is wanted, but not how it is done.",
      through: "want",
    };
    for (const { caption } of chosen) yield caption;
    yield {
      say: "So a new kind of line needs one new interface module, and nothing else has to change.",
      at: "interface-module",
    };
  },
};

export const pending: Chapter = {
  title: "Closing a line in use",
  *actions(session) {
    yield { clock: "stops" };
    const [first] = simulatedUsers(session);
    if (!first) return;
    const { entry, name } = first;
    yield { show: "lines", line: entry.line };
    yield {
      say: `${name} is at work on ${entry.name}, and you close it. Is ${name} thrown off?`,
      at: "line",
      asks: true,
    };
    yield { show: "inside", line: entry.line };
    yield { type: `set_line_config ${entry.name} off-hook` };
    yield {
      say: "No. The service has no power to log anyone out. So the request is pending: it waits until the line is free.",
      through: "pending",
    };
    yield { show: "lines", line: entry.line };
    yield { say: `The inventory shows what is pending. Then ${name} logs out.`, at: "line" };
    yield { type: `sim logout ${entry.name}` };
    yield { until: () => entry.status !== "active" };
    yield { say: `Only now has ${entry.name} gone ${entry.status}.`, at: "line" };
  },
};
