import type { OutOfSight, Trouble } from "../../../components/out-of-sight.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import { lineName } from "../../text/line-names.ts";
import { listRanges } from "../../text/ranges.ts";
import type { Controller } from "../state/controller.ts";
import { goToLine } from "../state/navigation.ts";
import { type Line, lineAt, type SiteState } from "../state/site.ts";

const MOST_NAMED = 100;
const MOST_RANGES = 4;

/** Only what the operator has been told, so a fault that raised no alert stays hidden. */
function troubleOf({ status, repair, progress }: Line): Trouble {
  if (repair === "sent") return "under repair";
  if (status !== "disabled") return "pending";
  return progress === "lost" || progress === "repaired" ? progress : "disabled";
}

/** The lines that are disabled, pending or under repair and are not among those `shown`. */
export function unseenLines(site: SiteState, shown: Iterable<LineId>): LineId[] {
  const inSight = new Set(shown);
  return site.troubled.filter((line) => !inSight.has(line));
}

/** The row that counts and names unseen lines; null if there are none. A click goes to the next of them. */
export function outOfSight(
  site: SiteState,
  unseen: readonly LineId[],
  controller: Controller,
): OutOfSight | null {
  if (unseen.length === 0) return null;
  const byTrouble: Record<Trouble, LineId[]> = {
    disabled: [],
    lost: [],
    "under repair": [],
    repaired: [],
    pending: [],
  };
  for (const line of unseen) byTrouble[troubleOf(lineAt(site, line))].push(line);
  const inOrder = (lines: readonly LineId[]): LineId[] => lines.toSorted((a, b) => a - b);
  const names = (lines: LineId[]): string[] =>
    inOrder(lines).map((line) => lineName(site.configuration, line));
  const groups = Object.entries(byTrouble)
    .filter(([, lines]) => lines.length > 0)
    .map(([trouble, lines]) => ({
      trouble: trouble as Trouble,
      count: lines.length,
      names: lines.length > MOST_NAMED ? "" : listRanges(names(lines), MOST_RANGES),
    }));
  const goToNext = (): void => {
    const lines = inOrder(unseen);
    const from = controller.state.screen.selectedLine ?? -1;
    goToLine(controller, lines.find((line) => line > from) ?? (lines[0] as LineId));
  };
  return { groups, onClick: goToNext };
}
