import type { Command, Result } from "../../commands/command.ts";
import type { Vocabulary } from "../../commands/controls.ts";
import { quit } from "../../commands/system.ts";
import { columns } from "../../text/columns.ts";
import { plural } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import type { Work } from "../../world/work.ts";
import { spacedCode } from "../common/class-code.ts";
import { CLASS_LIMITS } from "../common/limits.ts";
import type { Order } from "../common/messages.ts";
import type { Host } from "../host/host.ts";
import type { SeatRecord } from "../host/register.ts";
import { addressCommand } from "./address-command.ts";
import type { Addresses } from "./addresses.ts";
import { answersCommand } from "./answers-command.ts";
import { checkStore, classCommand } from "./class-command.ts";
import { debriefCommand } from "./class-debrief.ts";
import { doCommand } from "./do-command.ts";
import { classTopic, SIGNPOSTS } from "./help.ts";
import { countsOf, labelOf, overviewOfAll, seatJson } from "./overview.ts";
import { startCommand } from "./start-command.ts";
import { findSeat, listSeats, readFirstWho, readWho, seatChoices } from "./who.ts";

export interface ClassSetting {
  addresses: Addresses;
  scenarioFiles: readonly string[];
  /** Shows this seat's site, or with null the instructor's own again. Returns the rows of the reply. */
  watch(seat: SeatRecord | null): Work<string[]>;
}

/** The instructor's commands. They are put only on sessions of the host's own console. */
export function classCommands(host: Host, setting: ClassSetting): Partial<Vocabulary> {
  const whoChoices = (before: readonly string[]): string[] =>
    before.length === 0 ? ["all", ...seatChoices(host)] : [];
  const nameChoices = (before: readonly string[]): string[] => whoChoices(before).slice(1);
  /** Checks that the change can be stored, and has it written before the reply is shown. */
  const changing = (change: () => string[]): Result => {
    checkStore(host);
    const rows = change();
    host.store.flush();
    return { rows };
  };

  const pacing = (kind: "pause" | "resume" | "finish", done: string, summary: string): Command =>
    classCommand({
      name: `class ${kind}`,
      syntax: ["[WHO]"],
      summary,
      complete: whoChoices,
      confirm(words) {
        // A seat's number may have been meant as the exercise's.
        const isNumber = /^\d+$/.test(words.peek() ?? "");
        const { seats, isAll } = readWho(words, host);
        if (kind !== "finish" || !(isAll || isNumber)) return null;
        return `End the exercise for ${isAll ? "everyone" : `${listSeats(host, seats)} alone`}?`;
      },
      run(words) {
        words.drop("-force");
        const { seats, isAll } = readWho(words, host);
        const inExercise = seats.filter(({ attempts }) => attempts.length > 0);
        if (inExercise.length === 0 && (!isAll || host.register.settings.lesson === null)) {
          throw new UserError("nobody there is in an exercise; class start gives one");
        }
        return changing(() => {
          if (isAll) host.change({ paused: kind === "pause", ...(kind === "finish" && { lesson: null }) });
          return give(host, inExercise, { kind }, done);
        });
      },
    });

  const locking = (name: string, locked: boolean, summary: string, reply: string): Command =>
    classCommand({
      name,
      syntax: [""],
      summary,
      run(words) {
        words.end();
        return changing(() => {
          host.change({ locked });
          return [reply];
        });
      },
    });

  const commands: Command[] = [
    classCommand({
      name: "class",
      syntax: [""],
      summary: "List the seats, those who need help first.",
      details: ["In the class's commands, WHO is a name, a seat's number, or all."],
      run(words) {
        words.end();
        return listClass(host, setting.addresses.url);
      },
    }),
    startCommand(host, setting.scenarioFiles),
    pacing("pause", "Paused", "Stop the clock of every trainee or one, until class resume."),
    pacing(
      "resume",
      "Resumed",
      "End a pause. With no pause to end, start the clock of every trainee or one.",
    ),
    pacing(
      "finish",
      "Ended the exercise of",
      "Let the rest of the exercise's time pass, and give the debrief.",
    ),
    classCommand({
      name: "class say",
      syntax: ["WHO TEXT"],
      summary: "Show a message on every trainee's console, or one's. An answer to one lowers their hand.",
      examples: [["class say all Five more minutes", "tell everyone"]],
      complete: whoChoices,
      run(words) {
        const { seats, isAll } = readFirstWho(words, host);
        const text = words.text("the text of the message").trim();
        const { textLength } = CLASS_LIMITS;
        if (text === "") throw new UserError("the message is empty; say what they should know");
        if (text.length > textLength)
          throw new UserError(`the message is too long; the limit is ${textLength} characters`);
        return changing(() => {
          if (!isAll) for (const seat of seats) host.lowerHand(seat);
          const waiting = seats.filter((seat) => seat.attempts.length === 0 && host.links.isConnected(seat));
          for (const seat of waiting) host.links.send(seat, { kind: "say", text });
          return give(
            host,
            [...waiting, ...seats.filter(({ attempts }) => attempts.length > 0)],
            { kind: "say", text },
            "Told",
          );
        });
      },
    }),
    classCommand({
      name: "class watch",
      syntax: ["[NAME]"],
      summary: "See a trainee's site live, with what they type and the true faults. Alone, it goes back.",
      details: ["The trainee is told. Commands that only read work there; class do changes it."],
      complete: nameChoices,
      *run(words): Work<Result> {
        const name = words.left > 0 ? words.text("a name") : null;
        const stops = name === null || (/^(off|none)$/i.test(name) && !host.register.named(name));
        return { rows: yield* setting.watch(stops ? null : findSeat(host, name)) };
      },
    }),
    doCommand(host),
    debriefCommand(host),
    answersCommand(host),
    addressCommand(setting.addresses),
    classCommand({
      name: "class lower",
      syntax: ["[WHO]"],
      summary: "Lower every raised hand, or one.",
      complete: whoChoices,
      run(words) {
        const raised = readWho(words, host).seats.filter(({ hand }) => hand.text !== null);
        for (const seat of raised) host.lowerHand(seat);
        return { rows: [`Lowered ${plural(raised.length, "hand")}.`] };
      },
    }),
    locking(
      "class lock",
      true,
      "Let nobody new join.",
      "Nobody new can join. Those who have a seat can still come back.",
    ),
    locking("class unlock", false, "Let people join again.", "Anyone with the code can join."),
    classCommand({
      name: "class remove",
      syntax: ["NAME"],
      summary: "Close a seat and free its name, as for someone who has changed laptops.",
      details: ["Its recordings stay, and whoever takes the name next carries on with its work."],
      complete: nameChoices,
      run(words) {
        const seat = findSeat(host, words.text("a name"));
        return changing(() => {
          host.remove(seat);
          const when = host.register.settings.locked ? ", after class unlock," : "";
          return [
            `${labelOf(host, seat)} is out. Whoever joins by that name${when} carries on with the same work.`,
          ];
        });
      },
    }),
    classCommand({
      name: "class names",
      syntax: ["on|off"],
      summary: "Show the trainees' names, or for the projector only their seats' numbers.",
      complete: (before) => (before.length === 0 ? ["on", "off"] : []),
      run(words) {
        const namesShown = words.choose("a setting", ["on", "off"]) === "on";
        words.end();
        host.change({ namesShown });
        return {
          rows: [
            namesShown ? "Names are shown." : "Seats are shown by their numbers, which commands take too.",
          ],
        };
      },
    }),
    {
      ...quit,
      confirm: () => {
        const count = host.links.connectedCount;
        return count === 0 ? null : `Stop serving ${plural(count, "seat")}? Their work is kept.`;
      },
    },
  ];
  return { commands: [...commands, ...SIGNPOSTS], topics: [classTopic(host)] };
}

function give(host: Host, seats: readonly SeatRecord[], order: Order, done: string): string[] {
  for (const attempt of seats.flatMap(({ attempts }) => attempts.slice(-1))) host.order(attempt, order);
  const away = seats.filter((seat) => !host.links.isConnected(seat));
  return [
    seats.length > 0 ? `${done} ${listSeats(host, seats)}.` : "Nobody is there.",
    ...(away.length > 0 ? [`Not connected, so it waits for them: ${listSeats(host, away)}.`] : []),
  ];
}

function listClass(host: Host, url: string): Result {
  const seats = overviewOfAll(host);
  const counts = countsOf(seats).map(([need, count]) => `${count} ${need}`);
  const cells = seats.map(({ seat, label, state, progress, note }) => [
    seat.id + 1,
    label,
    state,
    ...(progress ? [progress.score, progress.hints, progress.refusals.length] : ["-", "-", "-"]),
    note,
  ]);
  return {
    rows: [
      `${plural(seats.length, "seat")}${seats.length > 0 ? `: ${counts.join(", ")}` : ""}. Join at ${url} (code ${spacedCode(host.register.code)}).`,
      ...(seats.length > 0
        ? columns([["#", "NAME", "STATE", "SCORE", "HINTS", "REFUSED", ""], ...cells])
        : []),
    ],
    data: { seats: seats.map(seatJson) },
  };
}
