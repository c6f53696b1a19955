import * as z from "zod/mini";
import type { Configuration } from "../../sim/configuration.ts";
import { FAULT_KINDS } from "../../sim/hardware/faults.ts";
import { respell } from "../../sim/kernel/respell.ts";
import { AUTHORS } from "../commands/controls.ts";
import type { SessionEvent } from "../session/events.ts";
import { UserError } from "../text/user-error.ts";
import { conform, TIME } from "./header-schema.ts";

const ANY_ENTRY = z.object({ kind: z.string(), time: TIME });
const ENDING = z.enum([
  "logout",
  "hangup",
  "wrong-terminal",
  "login-failed",
  "login-timeout",
  "allotment",
  "bump",
  "shutdown",
  "line-taken",
  "stalled",
]);
const HEARD = z.union([
  z.enum(["busy", "ringing", "carrier", "dropped"]),
  z.object({ kind: z.literal("greeting"), line: z.string() }),
  z.object({ kind: z.literal("logged-in"), user: z.string() }),
  z.object({ kind: z.literal("message"), text: z.string() }),
  z.object({ kind: z.literal("logged-out"), ending: ENDING }),
  z.object({ kind: z.literal("taken") }),
]);

function shapes({ lines, lineTypes }: Configuration): Record<SessionEvent["kind"], z.core.$ZodShape> {
  const line = z.int().check(z.gte(0), z.lt(lines.length));
  const type = z.enum(lineTypes.map(({ name }) => name));
  const fault = z.nullable(z.enum(FAULT_KINDS));
  const [text, caller] = [z.string(), z.int()];
  const live = z.discriminatedUnion("act", [
    z.object({ caller, act: z.literal("dial"), type }),
    z.object({ caller, act: z.literal("power-on"), line }),
    z.object({ caller, act: z.literal("login"), user: text }),
    z.object({ caller, act: z.literal("complain"), text }),
    z.object({ caller, act: z.enum(["logout", "hangup"]) }),
  ]);
  const by = z.optional(z.enum(AUTHORS));
  const absent = z.optional(z.never());
  const input = z.union([
    z.object({ time: TIME, by, command: text, edition: z.optional(z.int()), live: absent }),
    z.object({ time: TIME, by, live, command: absent }),
  ]);
  return {
    line: {
      line,
      status: z.enum(["active", "on-hook", "off-hook", "disabled"]),
      pending: z.nullable(z.enum(["off-hook", "disabled"])),
    },
    alert: { line, reason: text, by: z.enum(["service", "operator"]) },
    login: { line, user: text, live: z.boolean() },
    logout: { line, user: z.nullable(text), ending: ENDING },
    message: { line, text },
    complaint: { user: text, text },
    repair: { line, stage: z.enum(["sent", "done"]), found: fault },
    operator: { loggedIn: z.boolean() },
    system: { phase: z.enum(["up", "closing", "down"]) },
    call: {
      type,
      line: z.nullable(line),
      outcome: z.enum(["connected", "busy", "no-answer", "ignored", "wrong-terminal", "taken"]),
      redial: z.boolean(),
    },
    response: { users: z.int(), speed: z.number(), response: z.number() },
    fault: { line, fault },
    "cut-off": { line, user: text },
    terminal: { caller, line: z.nullable(line), heard: HEARD },
    ack: { lines: z.array(line) },
    input: { input },
    reply: { by, command: text, ok: z.boolean(), rows: z.array(text) },
    notice: { from: text, text },
    rewind: { to: TIME },
    clock: {},
    // Its baselines are checked where they are used, and a report can do without them.
    exercise: {},
    hint: { text },
    answer: { question: z.int().check(z.gte(0)), text, given: z.nullable(text), right: z.nullable(text) },
    earlier: { sittings: z.int().check(z.gte(0)), seen: z.boolean() },
    test: { count: z.int().check(z.gte(0)) },
    debrief: { passed: z.boolean(), score: z.number(), rules: z.optional(z.int()) },
  };
}

/** Makes a check for one recording's entries, to be given them in order. It throws UserError. */
export function entryChecker(configuration: Configuration): (value: unknown) => SessionEvent {
  const schemas = new Map<unknown, z.core.$ZodType>(
    Object.entries(shapes(configuration)).map(([kind, shape]) => [kind, z.object({ time: TIME, ...shape })]),
  );
  let now = 0;
  return (value) => {
    if (typeof value !== "object" || value === null) throw new UserError("this line is not a JSON object");
    const entry = value as SessionEvent;
    const schema = schemas.get(entry.kind);
    conform(schema ?? ANY_ENTRY, entry, schema ? `this ${entry.kind} entry` : "this entry");
    if (entry.time < now)
      throw new UserError(`the time goes back from ${now} to ${entry.time} with no rewind`);
    if (entry.kind === "rewind" && entry.to > entry.time) throw new UserError("this rewind goes forward");
    if (entry.kind === "input" && entry.input.time !== entry.time) {
      throw new UserError("this input has two different times");
    }
    // The first recordings name no authors, and had only these two.
    if (entry.kind === "input") entry.input.by ??= "live" in entry.input ? "caller" : "operator";
    else if (entry.kind === "reply") {
      entry.by ??= "operator";
      // Their replies also spelt users' names as the events do.
      entry.rows = entry.rows.map(respell);
    }
    now = entry.kind === "rewind" ? entry.to : entry.time;
    return entry;
  };
}
