import type { Command } from "../../commands/command.ts";
import type { Words } from "../../commands/words.ts";
import { quoted } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import type { Host } from "../host/host.ts";
import type { SeatRecord } from "../host/records.ts";
import { joinSeats, renameSeat } from "../host/rename.ts";
import { changing, classCommand } from "./class-command.ts";
import { labelOf } from "./overview.ts";
import { meaningsOf, seatChoices, takeSeat, typedName } from "./who.ts";

interface Renaming {
  seat: SeatRecord;
  name: string;
  /** The seat that has the name already. */
  other: SeatRecord | undefined;
}

export function renameCommand(host: Host): Command {
  const { register } = host;
  return classCommand({
    name: "class rename",
    syntax: ["WHO NAME"],
    summary: "Mend a name, or join two seats that are one person's. The marks go with it.",
    details: [
      "If NAME is another seat's whole name or its number, the two become one, with the work and the attendance of both. That cannot be undone, so it asks first.",
    ],
    examples: [["class rename Adda Ada Brill", "Adda is Ada Brill from now on, and in all her recordings"]],
    complete: (before) => (before.length < 2 ? seatChoices(host, register.members) : []),
    confirm(words) {
      const { seat, other } = readRenaming(words, host);
      // A name that was left with no work in it is as good as free.
      if (!other || !register.members.includes(other)) return null;
      return `Make ${labelOf(host, seat)} and ${labelOf(host, other)} one person, for good?`;
    },
    run(words) {
      words.drop("-force");
      const { seat, name, other } = readRenaming(words, host);
      const was = labelOf(host, seat);
      return changing(host, () => {
        if (other) {
          const both = `${was} and ${labelOf(host, other)}`;
          const hadTwoDevices = host.links.isConnected(seat) && host.links.isConnected(other);
          return [
            `${both} are now one, ${labelOf(host, joinSeats(host, seat, other))}, with the work of both.`,
            ...(hadTwoDevices ? ["Both were connected, so one of the two devices has been put out."] : []),
          ];
        }
        renameSeat(host, seat, name);
        return [
          `${was} ${register.settings.namesShown ? `is now ${name}` : "has its new name"}, in the marks too.`,
        ];
      });
    },
  });
}

function readRenaming(words: Words, host: Host): Renaming {
  const { register, admission } = host;
  const { members, settings } = register;
  if (words.left < 2)
    throw new UserError("give the seat and then its new name, as in: class rename Adda Ada Brill");
  const seat = takeSeat(words, host, words.left - 1, members);
  const typed = words.text("the new name");
  const numbered = members.find(({ id }) => new RegExp(`^(seat *)?${id + 1}$`, "i").test(typed));
  const other = register.named(typed) ?? numbered;
  if (other && other !== seat) return { seat, name: other.name, other };
  if (numbered === seat) throw new UserError(`that is the same seat; give another, or a new name`);
  // Joining cannot be undone, so one word of a name is not enough for it.
  const [namesake] = meaningsOf(host, typed, members).filter((one) => one !== seat);
  if (namesake) {
    const join = `class rename ${typedName(host, seat)} ${typedName(host, namesake)}`;
    throw new UserError(
      `${quoted(typed)} could mean ${labelOf(host, namesake)}. To make the two one, type ${join}; otherwise give a fuller name`,
    );
  }
  const name = admission.spelling(typed, "add it to the roster first", { guesses: settings.namesShown });
  if (typeof name !== "string") throw new UserError(name.reason);
  return { seat, name, other: undefined };
}
