import * as z from "zod/mini";
import type { StateFolder } from "../../platform/state-folder.ts";
import { readJson, STEP } from "../common/messages.ts";

const count = z.int().check(z.gte(0));
const SAVED = z.object({
  key: z.string(),
  /** So that a shared computer can ask who is there. */
  name: z.optional(z.string()),
  /** For each attempt, the steps that the host has not called stored. */
  work: z.array(z.object({ attempt: count, from: count, steps: z.array(STEP) })),
});

export type SavedSeat = z.output<typeof SAVED>;

/** What a seat keeps for after a reload: who it is, and the work that only it has. */
export class SeatFile {
  private readonly folder: StateFolder;
  private readonly name: string;

  constructor(folder: StateFolder, name: string) {
    this.folder = folder;
    this.name = name;
  }

  read(): SavedSeat | null {
    return readJson(SAVED, this.folder.read(this.name) ?? "");
  }

  /** False if it could not be kept. */
  write(seat: SavedSeat | null): boolean {
    return this.folder.write(this.name, JSON.stringify(seat));
  }
}
