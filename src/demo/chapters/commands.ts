import type { Caption, Chapter } from "../chapter.ts";
import { freeLines, simulatedUsers } from "../demo-site.ts";

/** A type of the demonstration site for each connection, in the order of their lines. */
const WIRINGS: Record<string, Caption> = {
  2741: {
    say: "The interface module for dialled lines knows how. Its orders set the data set to answer.",
    through: "set-data-set",
  },
  office: {
    say: "A private wire has no exchange. Its own module adds an order: listen for the terminal being switched on.",
    through: "set-data-set",
  },
  cable: {
    say: "A plain cable has no data set either, so a third module leaves that out.",
    through: "execute",
  },
};

export const threeConnections: Chapter = {
  title: "Three kinds of wiring",
  *actions(session) {
    yield { clock: "stops" };
    const chosen = Object.entries(WIRINGS).flatMap(([type, caption]) =>
      freeLines(session, type)
        .slice(-1)
        .map(({ name, line }) => ({ name, line, caption })),
    );
    const [first] = chosen;
    if (!first) return;
    const names = chosen.map(({ name }) => name).join(",");
    yield { show: "switchboard" };
    yield {
      say: "A line can be dialled, or have a private wire, or a plain cable. We close one of each kind.",
    };
    yield { type: `set_line_config ${names} off-hook` };
    yield { show: "inside", line: first.line };
    yield {
      say: "Your orders take another way out, through a part of the service called Line Management. Must it know every kind of wiring?",
      at: "line-management",
      asks: true,
    };
    yield { type: `set_line_config ${names} on-hook` };
    yield {
      say: "No. One command opens all three. Line Management knows what is wanted, but not how it is done.",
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
