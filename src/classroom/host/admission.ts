import { nameKey } from "../../text/person-names.ts";
import { plural, printable, quoted } from "../../text/printable.ts";
import { nearest } from "../../text/suggest.ts";
import type { ClassLimits } from "../common/limits.ts";
import type { Refusal } from "../common/messages.ts";
import type { Register } from "./register.ts";

/** Who may have which name in a class. `roster` is null where any name will do. */
export class Admission {
  private readonly register: Register;
  private readonly roster: readonly string[] | null;
  private readonly limits: ClassLimits;

  constructor(register: Register, roster: readonly string[] | null, limits: ClassLimits) {
    this.register = register;
    this.roster = roster;
    this.limits = limits;
  }

  /** The roster's names that nobody has taken. */
  get freeNames(): string[] | null {
    return this.roster?.filter((name) => !this.register.named(name)?.key) ?? null;
  }

  /** The name that a newcomer is to have, as the roster or an earlier sitting spells it, or why not. */
  nameFor(typed: string): string | Refusal {
    const { register, roster, limits } = this;
    const name = typed.normalize().trim().replace(/\s+/g, " ");
    const refuse = (reason: string): Refusal => ({ why: "name", reason });
    if (register.settings.locked)
      return { why: "closed", reason: "the class is locked; ask the instructor to unlock it" };
    const listed = roster?.find((other) => nameKey(other) === nameKey(name));
    if (roster && listed === undefined) {
      const guess = nearest(name, this.freeNames ?? []);
      return refuse(
        `${quoted(name)} is not on the class list; ${guess ? `did you mean ${guess}?` : "ask the instructor"}`,
      );
    }
    const fault = listed === undefined ? faultIn(name, limits.nameLength) : null;
    if (fault) return refuse(fault);
    const earlier = register.named(name);
    if (earlier?.key) {
      return refuse(
        `the name ${quoted(earlier.name)} is in use; if it is yours, ask the instructor to free it`,
      );
    }
    if (!earlier && register.seats.length >= limits.seats) {
      return { why: "closed", reason: `the class is full: the limit is ${plural(limits.seats, "seat")}` };
    }
    return earlier?.name ?? listed ?? name;
  }
}

function faultIn(name: string, longest: number): string | null {
  if (!/[\p{L}\p{N}]/u.test(name)) return "a name needs a letter or a digit";
  if (name.length > longest) return `a name can have up to ${longest} characters`;
  if (printable(name) !== name) return "a name cannot have control characters";
  return nameKey(name) === "all" ? "the name all stands for the whole class; give another" : null;
}
