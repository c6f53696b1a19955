import type { Command, Result } from "../../commands/command.ts";
import type { Vocabulary } from "../../commands/controls.ts";
import { quit } from "../../commands/system.ts";
import { columns } from "../../text/columns.ts";
import { plural } from "../../text/printable.ts";
import type { Work } from "../../world/work.ts";
import { spacedCode } from "../common/class-code.ts";
import type { Host } from "../host/host.ts";
import type { AttemptRecord, SeatRecord } from "../host/records.ts";
import { addressCommand } from "./address-command.ts";
import type { Addresses } from "./addresses.ts";
import { admitCommand } from "./admit-command.ts";
import { answersCommand } from "./answers-command.ts";
import { classCommand, STOPPED } from "./class-command.ts";
import { debriefCommand } from "./class-debrief.ts";
import { doCommand } from "./do-command.ts";
import { classTopic, SIGNPOSTS } from "./help.ts";
import { orderCommands } from "./order-commands.ts";
import { countsOf, labelOf, overviewOf, overviewOfAll, seatJson } from "./overview.ts";
import { renameCommand } from "./rename-command.ts";
import { seatCommands } from "./seat-commands.ts";
import { startCommand } from "./start-command.ts";
import { findSeat, leftOut, seatChoices } from "./who.ts";

export interface ClassSetting {
  addresses: Addresses;
  scenarioFiles: readonly string[];
  /** Shows this seat's site, or with null the instructor's own again. Returns the rows of the reply. */
  watch(seat: SeatRecord | null): Work<string[]>;
}

/** The instructor's commands. They are put only on sessions of the host's own console. */
export function classCommands(host: Host, setting: ClassSetting): Partial<Vocabulary> {
  const commands: Command[] = [
    classCommand({
      name: "class",
      syntax: [""],
      summary: "List the seats, those who need help first.",
      details: ["In the class's commands, WHO is a name, a seat's number, or all. WHO.. can be several."],
      *run(words): Work<Result> {
        words.end();
        const records = host.register.taken.flatMap((seat) => overviewOf(host, seat).attempt ?? []);
        const lagging = yield* host.mirrors.catchUp(records);
        return lagging === null ? STOPPED : listClass(host, setting.addresses.url, lagging);
      },
    }),
    startCommand(host, setting.scenarioFiles),
    ...orderCommands(host),
    classCommand({
      name: "class watch",
      syntax: ["[NAME]"],
      summary: "See a trainee's site live, with what they type and the true faults. Alone, it goes back.",
      details: ["The trainee is told. Commands that only read work there; class do changes it."],
      complete: (before) => (before.length === 0 ? seatChoices(host) : []),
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
    admitCommand(host),
    renameCommand(host),
    ...seatCommands(host),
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

function listClass(host: Host, url: string, lagging: ReadonlySet<AttemptRecord>): Result {
  const seats = overviewOfAll(host).map((one) => ({
    ...one,
    lags: one.attempt !== undefined && lagging.has(one.attempt),
  }));
  const freed = host.register.members.filter(({ key }) => key === null);
  const counts = countsOf(seats).map(([need, count]) => `${count} ${need}`);
  const cells = seats.map(({ seat, label, need, state, progress, note }) => [
    seat.id + 1,
    label,
    need === "away" ? need : state,
    ...(progress && need !== "away"
      ? [progress.score, progress.hints, progress.refusals.length]
      : ["-", "-", "-"]),
    note,
  ]);
  return {
    rows: [
      `${plural(seats.length, "seat")}${seats.length > 0 ? `: ${counts.join(", ")}` : ""}. Join at ${url} (code ${spacedCode(host.register.code)}).`,
      ...(seats.length > 0
        ? columns([["#", "NAME", "STATE", "SCORE", "HINTS", "REFUSED", ""], ...cells])
        : []),
      ...leftOut(host, lagging).rows,
      ...(freed.length > 0
        ? [`Left, with their work kept: ${freed.map((seat) => labelOf(host, seat)).join(", ")}.`]
        : []),
    ],
    data: { seats: seats.map(seatJson) },
  };
}
