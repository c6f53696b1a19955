import type { Command } from "../../commands/command.ts";
import type { Words } from "../../commands/words.ts";
import { plural } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import type { Host } from "../host/host.ts";
import { changing, classCommand } from "./class-command.ts";
import { listSeats, readWho, type Who, whoChoices } from "./who.ts";

export const NUMBERS_SHOWN = "Seats are shown by their numbers, which commands take too.";

/** Hands, the lock, freeing names and hiding them. */
export function seatCommands(host: Host): Command[] {
  const locking = (name: string, locked: boolean, summary: string, reply: string): Command =>
    classCommand({
      name,
      syntax: [""],
      summary,
      run(words) {
        words.end();
        return changing(host, () => {
          host.change({ locked });
          return [reply];
        });
      },
    });
  return [
    lowerCommand(host),
    locking(
      "class lock",
      true,
      "Let nobody new join.",
      "Nobody new can join. Those who have a seat can still come back.",
    ),
    locking("class unlock", false, "Let people join again.", "Anyone with the code can join."),
    removeCommand(host),
    classCommand({
      name: "class names",
      syntax: ["on|off"],
      summary: "Show the trainees' names, or for the projector only their seats' numbers.",
      details: ["Turning them off also clears the replies so far."],
      complete: (before) => (before.length === 0 ? ["on", "off"] : []),
      run(words) {
        const namesShown = words.choose("a setting", ["on", "off"]) === "on";
        words.end();
        host.change({ namesShown });
        return { rows: [namesShown ? "Names are shown." : NUMBERS_SHOWN] };
      },
    }),
  ];
}

function lowerCommand(host: Host): Command {
  return classCommand({
    name: "class lower",
    syntax: ["[WHO..]"],
    summary: "Lower every raised hand, or some. With names, it also turns away whoever asks for those seats.",
    complete: (before) => whoChoices(host, before),
    run(words) {
      const { seats, isAll } = readWho(words, host);
      const raised = seats.filter(({ hand }) => hand.text !== null);
      const claimed = isAll ? [] : seats.filter((seat) => host.claims.on(seat).length > 0);
      for (const seat of raised) host.lowerHand(seat);
      for (const seat of claimed)
        host.claims.refuseAll(seat, "the instructor has not let you into this seat");
      const rows =
        claimed.length > 0 ? [`Turned away whoever asked for the seat of ${listSeats(host, claimed)}.`] : [];
      if (raised.length > 0 || rows.length === 0) rows.push(`Lowered ${plural(raised.length, "hand")}.`);
      return { rows };
    },
  });
}

function removeCommand(host: Host): Command {
  const { register } = host;
  const read = (words: Words): Who => {
    if (words.left === 0) throw new UserError("say whose seat to free, as in: class remove Ada");
    const who = readWho(words, host);
    return who.isAll ? { ...who, seats: register.taken } : who;
  };
  return classCommand({
    name: "class remove",
    syntax: ["WHO.."],
    summary: "Close seats and free their names.",
    details: [
      "The recordings stay, and whoever takes such a name next carries on with its work, unasked. For someone on a new device, class admit is safer.",
    ],
    complete: (before) => whoChoices(host, before),
    confirm: (words) => (read(words).isAll ? "Put everyone out, and let anyone take their names?" : null),
    run(words) {
      words.drop("-force");
      const { seats } = read(words);
      if (seats.length === 0) throw new UserError("nobody has a seat");
      return changing(host, () => {
        for (const seat of seats) host.remove(seat);
        const when = register.settings.locked ? ", after class unlock," : "";
        const [verb, name] = seats.length === 1 ? ["is", "that name"] : ["are", "such a name"];
        return [
          `${listSeats(host, seats)} ${verb} out. Whoever joins by ${name}${when} carries on with the same work.`,
        ];
      });
    },
  });
}
