import type { Chapter } from "../chapter.ts";
import { entries, holder, simulatedUsers } from "../demo-site.ts";

export const failure: Chapter = {
  title: "A line fails",
  *actions(session) {
    yield { clock: "stops" };
    const entry = entries(session).find(
      (one) => (one.status === "active" || one.status === "on-hook") && holder(session, one) !== "live",
    );
    if (!entry) return;
    yield { show: "inside", line: entry.line };
    yield { say: `Hardware breaks. We damage the part of the GIOC that serves ${entry.name}.`, at: "gioc" };
    yield { type: `sim fault ${entry.name} channel-error` };
    yield {
      say: "The GIOC reports it. The service disables the line, so that callers are sent past it, and tells you.",
      through: "read-alert",
    };
    yield { show: "lines", line: entry.line };
    yield { say: "The alert stays until the line is back. You send for field service.", at: "alerts" };
    yield { type: `repair ${entry.name}` };
    yield { until: () => session.world.site.gioc.line(entry.line).fault === null };
    yield { say: "Some minutes later it is mended. It stays disabled until you return it.", at: "line" };
    yield { type: `set_line_config ${entry.name} on-hook` };
    yield { type: "ack all" };
    yield { say: `${entry.name} is back in service.`, at: "line" };
  },
};

const MESSAGE = "Your tape is ready";

export const noise: Chapter = {
  title: "A noisy line",
  *actions(session) {
    yield { clock: "stops" };
    const [first] = simulatedUsers(session);
    if (!first) return;
    const { entry, name } = first;
    yield { show: "inside", line: entry.line };
    yield { say: `Some faults are harder to find. We make ${name}'s wire crackle.`, at: "terminal" };
    yield { type: `sim fault ${entry.name} noisy` };
    yield {
      say: `You send ${name} a message. Will the computer notice anything wrong?`,
      at: "gioc",
      asks: true,
    };
    yield { type: `warn ${entry.name} ${MESSAGE}` };
    yield { through: "message" };
    yield {
      say: `No. It sent "${MESSAGE}", and the wire garbled it. Only ${name} can see that, so operators listen to complaints.`,
      at: "terminal",
    };
  },
};
