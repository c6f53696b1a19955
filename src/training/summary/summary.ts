import * as z from "zod/mini";
import type { Millis } from "../../../sim/vocabulary.ts";
import { FIGURES, type Figures } from "../figures.ts";

/** Why a caller was lost. The manual defines each. */
export const CAUSES = [
  "late-opening",
  "closed",
  "repair-not-sent",
  "under-repair",
  "not-returned",
  "left-open",
  "lost",
  "unanswered",
  "shutdown",
  "knock-on",
  "par",
  "cut-off",
] as const;
export type Cause = (typeof CAUSES)[number];

const count = z.int().check(z.nonnegative());
// Only knock-on can be below zero.
const COST = z.object({ cause: z.enum(CAUSES), callers: z.int() });
const LINE_COST = z.object({
  lines: z.array(z.string()),
  callers: count,
  /** `seconds` is how long the lines were out of service for that cause, in the spells that cost callers. */
  causes: z.array(z.extend(COST, { seconds: z.nullable(count) })),
});

// This is stored in recordings and printed as JSON, just as it is.
export const COMPARISON = z.object({
  par: FIGURES,
  costs: z.object({ causes: z.array(COST), lines: z.array(LINE_COST) }),
});

export type Cost = z.output<typeof COST>;
export type LineCost = z.output<typeof LINE_COST>;
/** Par, and what cost the callers who were lost. The costliest come first. */
export type Comparison = z.output<typeof COMPARISON>;

export interface Summary extends Comparison {
  begin: Millis;
  end: Millis;
  figures: Figures;
  /** The system is still up, so faults that the operator has not been told of are left out. */
  interim: boolean;
}
