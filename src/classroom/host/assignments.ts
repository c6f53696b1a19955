import type { Files } from "../../platform/files.ts";
import { fileLabel } from "../../text/file-names.ts";
import { nameKey } from "../../text/person-names.ts";
import { ownVariant } from "../../training/draws.ts";
import { parseScenario } from "../../training/scenario.ts";
import type { Assignment } from "../common/messages.ts";
import type { ClassStore } from "./class-store.ts";
import type { ScenarioRecord, SeatRecord } from "./records.ts";
import type { Register } from "./register.ts";

export type Draw = Pick<Assignment, "variant" | "site" | "earlier">;
type Given = Pick<ScenarioRecord, "name" | "source" | "file" | "fresh">;

/** Gives each seat a variant of a scenario that is theirs alone, and the same one each time unless it is to be fresh. */
export class Variants {
  private readonly scenario: Given;
  private readonly files: Files;
  private readonly owners = new Map<number, SeatRecord>();

  constructor(scenario: Given, { attempts }: Register, files: Files) {
    this.scenario = scenario;
    this.files = files;
    for (const { assignment, seat } of attempts) {
      if (assignment.name === scenario.name) this.owners.set(assignment.variant, seat);
    }
  }

  /** It throws a FileError if the scenario is wrong in that variant. */
  drawFor(seat: SeatRecord): Draw {
    const { name, source, file, fresh } = this.scenario;
    // The seat may have had another name when it was first given one.
    const first = seat.attempts.find(
      ({ assignment, scenario }) => assignment.name === name && !scenario.fresh,
    );
    let variant = first?.assignment.variant || ownVariant(name, nameKey(seat.name));
    const isTaken = (owner?: SeatRecord): boolean =>
      owner !== undefined && (owner !== seat || fresh === true);
    while (isTaken(this.owners.get(variant))) variant++;
    this.owners.set(variant, seat);
    return { variant, site: parseScenario(source, file, { files: this.files, variant }).configuration };
  }
}

/** The name of a new recording. The attempt's number keeps apart names that differ only in case or punctuation. */
export function recordingName(
  { register, folder }: ClassStore,
  seat: SeatRecord,
  scenario: ScenarioRecord,
): string {
  const stem = `${fileLabel(`${scenario.name} ${seat.name}`)}-${register.attempts.length + 1}`;
  let file = `${stem}.jsonl`;
  for (let copy = 2; folder.has(file); copy++) file = `${stem}_${copy}.jsonl`;
  return file;
}
