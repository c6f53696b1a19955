import type { FaultKind } from "../vocabulary.ts";

export const FAULT_KINDS: readonly FaultKind[] = ["channel-error", "no-response", "ring-no-answer", "noisy"];
