import type { Platform } from "../../platform/platform.ts";
import type { Session } from "../../session/session.ts";
import type { FromHost, Hello } from "../common/messages.ts";
import type { Connect, Obstacle } from "./host-link.ts";

export interface SeatOptions {
  platform: Platform;
  connect: Connect;
  code: string;
  /** Null to be known by the key that was kept, or else to be told the names. */
  name: string | null;
  /** What the seat's file in the state folder is called. */
  file: string;
  newKey(): string;
  /** Take the seat from another window that has it open. */
  takeOver: boolean;
  /** Whether to ask the instructor for the seat, if the name is in use. */
  claim?: Hello["claim"];
  /** For whoever must hear an exercise from its boot. */
  beforeBoot?(session: Session): void;
}

export type SeatEvent =
  /** The seat closes after either of these. */
  | Extract<FromHost, { kind: "names" | "refused" }>
  | Extract<FromHost, { kind: "say" | "asked" }>
  /** There is a new `current`, or for the first time a seat without one. `remark` says what was lost. */
  | { kind: "opened"; remark: string | null }
  /** Something else that can be read from the seat has changed. */
  | { kind: "changed" };

export interface SeatStatus {
  /** Null until the host has given the seat. */
  name: string | null;
  connected: boolean;
  /** What kept the latest connection from opening, where that is known. */
  obstacle: Obstacle | null;
  watched: boolean;
  /** Why the host cannot store anything. */
  trouble: string | null;
}
