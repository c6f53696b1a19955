import type { Command } from "../../commands/command.ts";
import type { Words } from "../../commands/words.ts";
import { quoted } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import type { Claim } from "../host/claims.ts";
import type { Host } from "../host/host.ts";
import type { SeatRecord } from "../host/records.ts";
import { changing, classCommand } from "./class-command.ts";
import { labelOf } from "./overview.ts";
import { listSeats, readWho, seatChoices, typedName } from "./who.ts";

interface Admissions {
  granted: Map<SeatRecord, Claim>;
  /** Why others were passed over. */
  remarks: string[];
}

export function admitCommand(host: Host): Command {
  const { claims, links } = host;
  return classCommand({
    name: "class admit",
    syntax: ["WHO..", "all", "WHO -request NUMBER"],
    summary: "Give their seats back to those who ask, from a new browser or at a new address.",
    details: [
      "They carry on with their work, and the device that had the seat loses it. all passes over a seat that is in use, or that two people ask for. Each asker's screen shows a request number, which tells them apart. class lower NAME turns an asker away.",
    ],
    examples: [["class admit all", "after the class's address has changed"]],
    complete: (before) => [...(before.length === 0 ? ["all"] : []), ...seatChoices(host, claims.seats)],
    confirm(words) {
      const inUse = [...readAdmissions(words, host).granted.keys()].filter((seat) => links.isConnected(seat));
      return inUse.length > 0
        ? `Put out the device that is now in the seat of ${listSeats(host, inUse)}?`
        : null;
    },
    run(words) {
      words.drop("-force");
      const { granted, remarks } = readAdmissions(words, host);
      const seats = [...granted.keys()];
      const { rows } = changing(host, () => {
        for (const [seat, claim] of granted) claims.admit(seat, claim);
        return [
          seats.length > 0 ? `Let ${listSeats(host, seats)} back in.` : "Nobody was let in.",
          ...remarks,
        ];
      });
      return { rows, data: { admitted: seats.map(({ name }) => name) } };
    },
  });
}

/** Why `class admit all` passes over a seat that is asked for. Null if it does not. */
function obstacleTo({ claims, links }: Host, seat: SeatRecord): "rivals" | "in use" | null {
  if (claims.on(seat).length > 1) return "rivals";
  return links.isConnected(seat) ? "in use" : null;
}

/** What to type for those who ask for their seats back. Null if nobody does. */
export function admitAdvice(host: Host): string | null {
  const { seats } = host.claims;
  const [first] = seats;
  if (first === undefined) return null;
  if (seats.some((seat) => obstacleTo(host, seat) === null))
    return "To let them back in, type: class admit all";
  const command = `class admit ${typedName(host, first)}`;
  if (obstacleTo(host, first) === "rivals")
    return `Several ask for one seat. Type: ${command} -request NUMBER`;
  return `That seat is in use. To hand it over: ${command}`;
}

function readAdmissions(words: Words, host: Host): Admissions {
  const request = words.dropWithValue("-request", /^\d+$/);
  if (words.left === 0) throw new UserError("say whom to let in, as in: class admit Ada, or class admit all");
  const { seats, isAll } = readWho(words, host);
  if (!isAll)
    return { granted: new Map(seats.map((seat) => [seat, claimOn(host, seat, request)])), remarks: [] };
  if (request !== null) throw new UserError("-request goes with one name, as in: class admit Ada -request 2");
  const admissions: Admissions = { granted: new Map(), remarks: [] };
  for (const seat of host.claims.seats) {
    const [claim] = host.claims.on(seat);
    const label = labelOf(host, seat);
    const obstacle = obstacleTo(host, seat);
    if (obstacle === "rivals") admissions.remarks.push(`Passed over, since ${rivalry(host, seat)}.`);
    else if (obstacle === "in use")
      admissions.remarks.push(
        `Passed over ${label}, whose seat is in use. To hand it over: class admit ${typedName(host, seat)}`,
      );
    else if (claim) admissions.granted.set(seat, claim);
  }
  if (host.claims.seats.length === 0) admissions.remarks.push("Nobody is asking for a seat back.");
  return admissions;
}

function claimOn(host: Host, seat: SeatRecord, request: string | null): Claim {
  const all = host.claims.on(seat);
  const label = labelOf(host, seat);
  const [claim, rival] = all.filter(({ number }) => request === null || String(number) === request);
  if (rival) throw new UserError(rivalry(host, seat));
  if (claim) return claim;
  if (all.length > 0)
    throw new UserError(`there is no request ${quoted(request ?? "")} for the seat of ${label}`);
  throw new UserError(`nobody is asking for the seat of ${label}; have them join, and pick their name`);
}

function rivalry(host: Host, seat: SeatRecord): string {
  const count = host.claims.on(seat).length;
  const command = `class admit ${typedName(host, seat)} -request NUMBER`;
  return `${count} ask for the seat of ${labelOf(host, seat)}; ask its owner for the number on their screen, and type ${command}`;
}
