import { nameKey } from "../../text/person-names.ts";
import { plural, printable, quoted } from "../../text/printable.ts";
import { nearest } from "../../text/suggest.ts";
import type { ClassLimits } from "../common/limits.ts";
import type { NameList, Refusal } from "../common/messages.ts";
import type { SeatRecord } from "./records.ts";
import type { Register } from "./register.ts";

/** The names on the class list as it stands now; null where any name will do. */
export type Roster = () => readonly string[] | null;

const { compare } = new Intl.Collator("en", { numeric: true });

/** Who may have which name in a class. */
export class Admission {
  private readonly register: Register;
  private readonly roster: Roster;
  private readonly limits: ClassLimits;

  constructor(register: Register, roster: Roster, limits: ClassLimits) {
    this.register = register;
    this.roster = roster;
    this.limits = limits;
  }

  /** What someone with no key can pick from: the roster, and whoever else has been in the class and is not in it now. */
  nameList(isConnected: (seat: SeatRecord) => boolean): NameList {
    const roster = this.roster();
    const listed = new Set(roster?.map((name) => this.register.named(name)));
    const others = this.register.members
      .filter((seat) => !listed.has(seat) && !isConnected(seat) && (roster === null || seat.key !== null))
      .map(({ name }) => name);
    return { names: [...(roster ?? []), ...others.sort(compare)], takesOthers: roster === null };
  }

  /** The name that a newcomer is to have, as the roster or an earlier sitting spells it, or why not. */
  nameFor(typed: string): string | Refusal {
    const { register, limits } = this;
    if (register.settings.locked)
      return { why: "closed", reason: "the class is locked; ask the instructor to unlock it" };
    const name = this.spelling(typed, "ask the instructor");
    if (typeof name !== "string") return name;
    const earlier = register.named(name);
    if (!earlier && register.seats.length >= limits.seats) {
      return { why: "closed", reason: `the class is full: the limit is ${plural(limits.seats, "seat")}` };
    }
    return earlier?.name ?? name;
  }

  /** The name tidied, or as the roster has it, or why it cannot be used. `advice` is for one that the roster lacks. */
  spelling(typed: string, advice: string, { guesses = true } = {}): string | Refusal {
    const roster = this.roster();
    const name = typed.normalize().trim().replace(/\s+/g, " ");
    const refuse = (reason: string): Refusal => ({ why: "name", reason });
    if (roster === null) {
      const fault = faultIn(name, this.limits.nameLength);
      return fault === null ? name : refuse(fault);
    }
    const key = nameKey(name);
    const listed = roster.find((other) => nameKey(other) === key);
    if (listed !== undefined) return listed;
    const guess = guesses && nearest(name, roster);
    return refuse(`${quoted(name)} is not on the class list; ${guess ? `did you mean ${guess}?` : advice}`);
  }
}

function faultIn(name: string, longest: number): string | null {
  if (!/[\p{L}\p{N}]/u.test(name)) return "a name needs a letter or a digit";
  if (name.length > longest) return `a name can have up to ${longest} characters`;
  if (printable(name) !== name) return "a name cannot have control characters";
  return nameKey(name) === "all" ? "the name all stands for the whole class; give another" : null;
}
