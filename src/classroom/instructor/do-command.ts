import type { Command, Result } from "../../commands/command.ts";
import { interpret } from "../../commands/interpreter.ts";
import { SITE_COMMANDS } from "../../commands/site-commands.ts";
import { timeline } from "../../recording/read.ts";
import { reenact } from "../../recording/reenact.ts";
import type { Reply } from "../../session/reply.ts";
import type { Session } from "../../session/session.ts";
import { plural, quoted } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import type { Work } from "../../world/work.ts";
import { CLASS_LIMITS } from "../common/limits.ts";
import type { Host } from "../host/host.ts";
import type { AttemptRecord } from "../host/records.ts";
import { checkStore, classCommand, STOPPED } from "./class-command.ts";
import { labelOf } from "./overview.ts";
import { leftOut, readWhoBefore, seatChoices } from "./who.ts";

const REPLIES_SHOWN = 12;
const ALLOWED = SITE_COMMANDS.commands.filter(
  ({ instructor, changes, name }) => instructor && (changes || name === "sim faults"),
);

export function doCommand(host: Host): Command {
  return classCommand({
    name: "class do",
    syntax: ["WHO.. COMMAND"],
    summary: "Give a sim command to some trainees' sites or to all, unseen.",
    details: [
      "The recording and the debrief show it, the baselines meet it too, and a rewind does not undo it. If any site would refuse it, none gets it.",
    ],
    examples: [["class do Ada sim fault tty101 noisy", "put a hidden fault on Ada's site"]],
    complete(before) {
      if (before.length === 0) return ["all", ...seatChoices(host)];
      if (!before.includes("sim")) return ["sim"];
      return before.at(-1) === "sim" ? ALLOWED.map(({ name }) => name.slice(4)) : [];
    },
    *run(words): Work<Result> {
      const { seats } = readWhoBefore("sim", words, host);
      const text = words.text("a sim command");
      const { changes } = readCommand(text);
      const records = seats
        .flatMap((seat) => host.links.attemptOf(seat) ?? [])
        .filter(({ opened }) => opened);
      const lagging = yield* host.mirrors.catchUp(records);
      if (lagging === null) return STOPPED;
      const tried = new Map<AttemptRecord, Reply>();
      for (const [i, record] of records.entries()) {
        const attempt = host.mirrors.find(record)?.attempt;
        if (lagging.has(record) || !attempt || (changes && attempt.exercise.over)) continue;
        const reply = yield* tryOnCopy(attempt.session, text);
        if (reply === null || (yield i / records.length)) return STOPPED;
        if (!reply.ok)
          throw new UserError(`on the site of ${labelOf(host, record.seat)}, ${reply.rows.join(" ")}`);
        tried.set(record, reply);
      }
      const left = leftOut(host, lagging);
      if (tried.size === 0)
        throw new UserError(left.rows[0] ?? "nobody there is in an exercise; class start gives one");
      if (changes) {
        checkStore(host);
        for (const record of tried.keys()) host.order(record, { kind: "do", text });
        host.store.flush();
      }
      const rows = [...tried]
        .slice(0, REPLIES_SHOWN)
        .flatMap(([{ seat }, reply]) => reply.rows.map((row) => `${labelOf(host, seat)}: ${row}`));
      const [more, idle] = [tried.size - REPLIES_SHOWN, seats.length - tried.size - lagging.size];
      if (more > 0) rows.push(`And on ${plural(more, "more site")}.`);
      if (idle > 0) rows.push(`Passed over ${plural(idle, "seat")} with no exercise under way.`);
      if (changes)
        rows.push("The objectives stay as they are, so this can cost marks, even the model solution's.");
      return { rows: [...rows, ...left.rows], data: left.data };
    },
  });
}

function readCommand(text: string): Command {
  const { textLength } = CLASS_LIMITS;
  if (text.length > textLength)
    throw new UserError(`the command is too long; the limit is ${textLength} characters`);
  const command = interpret(text, SITE_COMMANDS)?.command;
  if (command && ALLOWED.includes(command)) return command;
  const names = ALLOWED.map(({ name }) => name.slice(4)).join(", ");
  throw new UserError(
    `${quoted(command?.name ?? text)} cannot be given to a trainee's site; use sim ${names}`,
  );
}

/** The site itself takes a command only when its seat says when it did. Null if stopped early. */
function* tryOnCopy(session: Session, command: string): Work<Reply | null> {
  // What rewinds have undone is not done again, so the cost does not grow with them.
  const inputs = timeline({ entries: [...session.journal] }).events.filter(({ kind }) => kind === "input");
  const copy = session.twin({ cues: session.world.plan.cues });
  copy.boot();
  if (!(yield* reenact(copy, [...inputs, { kind: "clock", time: session.now }]))) return null;
  return copy.execute(command, "instructor");
}
