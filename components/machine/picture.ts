import type { Module } from "../../sim/vocabulary.ts";
import type { Span } from "../rows.tsx";

/** The modules that have a place of their own in the picture. The others borrow one while they work. */
export type Place = Exclude<Module, "diagnostics" | "system-control" | "processor">;

/** One module as it is drawn. */
export interface Part {
  title: string;
  /** What it holds or is doing, the most important first. */
  lines: readonly Span[];
  /** What stands for `lines` on one short row, if they would not do. */
  brief?: readonly Span[];
  /** A few plain words for what it is, shown where there is room. */
  role: string;
  /** A ghost is only the place where something will be. */
  ghost?: boolean;
  onClick?(): void;
}

/** One row of the rack of data sets. */
export interface DataSetRow {
  name: string;
  state: Span;
  /** What the hunt has made of it. */
  hunt: "untried" | "passed" | "trying" | "rung";
  /** It is the line that the rest of the picture is about. */
  isOurs: boolean;
}

/** A wire that nothing is on, one that a call is on, and one that is busy, closed or refused. */
export type Wire = "idle" | "live" | "blocked";

/** All that the picture of the machine shows. */
export interface Picture {
  path: "call" | "command";
  connection: "switched" | "dedicated-data-set" | "direct";
  /** A module that is missing is not drawn. */
  parts: Partial<Record<Place, Part>>;
  dataSets: readonly DataSetRow[];
  /** The module that is at work, and those that were before it. */
  trail: readonly Place[];
  /** The module that is selected, or that the tour points at. */
  marked: Place | null;
  /** From the terminal as far as the data set, and from there to the GIOC. */
  outerWire: Wire;
  innerWire: Wire;
  isNoisy: boolean;
  /** Who talks over the line. */
  user: "process-group" | "rival" | null;
  /** Whom the Reserver has just refused. */
  refused: Place | null;
}

export const OUTSIDE: readonly Place[] = ["terminal", "pbx", "data-set", "gioc"];

/** The modules inside the computer, in the order in which each path reaches them. */
export const INSIDE: Record<Picture["path"], readonly Place[]> = {
  call: ["interrupt-handler", "ipc", "answering-service", "reserver", "process-group", "rival"],
  command: ["operator", "shared-segment", "line-management", "interface-module", "gim"],
};
