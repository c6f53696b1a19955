import { SECOND } from "../../text/duration.ts";

/** What a class and each of its seats may use up. Times are real milliseconds. */
export const CLASS_LIMITS = {
  seats: 1200,
  nameLength: 60,
  /** Characters in a command, a message or a question. */
  textLength: 1000,
  /** Bytes in one message from a seat. */
  messageSize: 65_536,
  messages: { burst: 60, perSecond: 20 },
  /** In one attempt: commands, orders obeyed and reports of the clock together. */
  steps: 10_000,
  /** In one attempt: the characters of all its commands. */
  typed: 300_000,
  /** In one attempt. Nothing else makes the host simulate a stretch of time twice. */
  rewinds: 100,
  /**
   * No command of the instructor's waits for a seat that has more steps than these to be simulated, or whose
   * simulation has taken both so many slices and so much time without catching up.
   */
  lag: { steps: 500, slices: 300, time: 2 * SECOND },
  /** For each seat, over all its connections. A welcome holds all of an attempt's steps. */
  welcomes: { burst: 20, perSecond: 0.5 },
  hands: { burst: 10, perSecond: 0.2 },
  /** For the whole class, since a room may share one address. */
  wrongCodes: { burst: 20, perSecond: 10 },
  /** Connections that have not been given a seat, and how long one may stay silent. */
  strangers: 1500,
  helloTime: 10 * SECOND,
};

export type ClassLimits = typeof CLASS_LIMITS;
