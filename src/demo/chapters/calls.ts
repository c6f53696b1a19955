import type { Chapter } from "../chapter.ts";
import { CROWDED_OUT, dial, freeLines, TYPE } from "../demo-site.ts";

export const answering: Chapter = {
  title: "Who answers the telephone?",
  *actions(session) {
    yield { clock: "stops" };
    yield { show: "inside", line: 0 };
    yield {
      say: "A call can come at any moment. Must a program watch every line, all day long?",
      at: "answering-service",
      asks: true,
    };
    const took = yield* dial(session, "Ada.Optics");
    if (!took("login")) return yield CROWDED_OUT;
    yield {
      say: "Ada dials. The exchange finds her a free line, and its data set answers.",
      through: "answer",
    };
    yield {
      say: "Nobody was watching. The Answering Service sleeps, at no cost, until a signal from the GIOC wakes it.",
      through: "wakeup",
    };
    yield {
      say: "It makes a process group for Ada: her own share of the computer.",
      through: "create-group",
    };
    yield { say: "It hands the line to that group, and goes back to sleep. Ada logs in.", through: "login" };
  },
};

/** The same rival and the same caller, without the hold and with it. */
export const possession: Chapter = {
  title: "Whose line is it?",
  *actions(session) {
    yield { clock: "stops" };
    yield { show: "inside", line: 0 };
    yield {
      say: "To hand a line over, the service must first let go of it. Suppose that a rival, some other program, wants a line too.",
      at: "reserver",
    };
    if (freeLines(session).length === 0) return yield CROWDED_OUT;
    yield { type: `sim rival -type ${TYPE}` };
    yield { type: "sim hold off" };
    if ((yield* dial(session, "Fenwick.Stars"))("rival-takes")) {
      yield { say: "Fenwick dials, and the service makes him a group.", through: "create-group" };
      yield { through: "free" };
      yield {
        say: "The service lets go, and the line belongs to nobody. Who will get it?",
        at: "work",
        asks: true,
      };
      yield {
        say: "The rival asks first, and gets it. Fenwick, who made the call, is cut off.",
        through: "rival-takes",
      };
    }
    yield {
      say: "The cure is the hold, which we turn on next. As the service lets go, it tells the Reserver whom the line is for.",
      at: "reserver",
    };
    yield { type: "sim hold on" };
    // The rival may have the last line. Sending it away gets that back, at the price of starting it again.
    if (freeLines(session).length === 0) {
      yield { type: "sim rival none" };
      yield { type: `sim rival -type ${TYPE}` };
    }
    if ((yield* dial(session, "Fenwick.Stars"))("refuse")) {
      yield { say: "Fenwick dials again, and this time the line is held for him.", through: "hold" };
      yield {
        say: "Again the rival asks first. What will the Reserver say?",
        through: "rival-asks",
        asks: true,
      };
      yield {
        say: "It refuses. While a line is held, no other program can slip in and take it.",
        through: "refuse",
      };
      yield { say: "Fenwick's group asks next, and gets the line.", through: "login" };
    }
    yield { type: "sim rival none" };
  },
};

const OTHER_CALLERS = ["Brill.Tides", "Corvin.Radar", "Dunmore.Logic"];

export const busySignal: Chapter = {
  title: "No line is free",
  *actions(session) {
    yield { clock: "stops" };
    yield { show: "lines" };
    if (session.alerts.unacknowledged > 0) yield { type: "ack all" };
    yield {
      say: "The rival has gone. The first three lines share one telephone number, and we fill them all.",
      at: "line",
    };
    for (const user of OTHER_CALLERS) if (freeLines(session).length > 0) yield* dial(session, user);
    yield { show: "inside", line: 0 };
    const took = yield* dial(session, "Ellery.Maps");
    if (!took("busy"))
      return yield { say: "Someone had just left, so Ellery gets a line.", through: "login" };
    yield { say: "Now Ellery dials too. What will the computer do about it?", at: "terminal", asks: true };
    yield {
      say: "Nothing. The exchange tries each line, finds none free, and gives the busy signal itself.",
      through: "busy",
    };
    yield {
      say: "No signal reaches the GIOC, so the computer never hears of the call. Only the exchange counts it, for the operator's log.",
      at: "gioc",
    };
  },
};
