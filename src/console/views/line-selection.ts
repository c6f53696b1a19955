import type { LineId } from "../../../sim/vocabulary.ts";
import type { Progress } from "../../world/alerts.ts";
import type { Controller } from "../state/controller.ts";
import { offerCommand } from "../state/prompt.ts";
import type { Line } from "../state/site.ts";
import type { View } from "../state/view.ts";

const REPAIR_NOTES: Record<Progress, string> = {
  "under-repair": "(in repair)",
  repaired: "(repaired)",
  sound: "(is sound)",
  lost: "(lost)",
  broken: "",
};

export const LINE_SELECTION: View["selection"] = {
  has: ({ selectedLine }) => selectedLine !== null,
  clear: (controller) => controller.selectLine(null),
};

/** The first click selects a line, and the next ones offer its commands. */
export function clickLine(controller: Controller, line: LineId): void {
  if (controller.state.screen.selectedLine === line) offerCommand(controller);
  else controller.selectLine(line);
}

/** What field service is doing with a line, and who is on it. */
export function noteOf({ status, user, repair, progress }: Line): string {
  const notes = [
    (repair || status === "disabled") && REPAIR_NOTES[progress],
    status === "active" && (user ?? "(logging in)"),
  ];
  return notes.filter(Boolean).join(" ");
}
