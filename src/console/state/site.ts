import type { Configuration } from "../../../sim/configuration.ts";
import type { LineId, Millis, Phase, Status } from "../../../sim/vocabulary.ts";
import { formatDateTime } from "../../text/duration.ts";
import type { Alert, AlertState, Progress } from "../../world/alerts.ts";
import type { LineState } from "../../world/board.ts";
import type { WorldEvent } from "../../world/events.ts";
import type { ResponseHistory } from "../../world/response-history.ts";
import type { ServiceLevel } from "../../world/service-level.ts";
import type { Task } from "../../world/todo.ts";

/** The site at one moment, as far as the operator may know it. */
export interface SiteState {
  readonly configuration: Configuration;
  readonly seed: number;
  /** Of the longest name of a line, and of a type. */
  readonly nameWidth: number;
  readonly typeWidth: number;
  /** In whole seconds, which is as much as the screen shows. */
  readonly now: Millis;
  readonly halt: "PAUSED" | "STOPPED" | null;
  readonly speed: number;
  /** The real speed, when the machine cannot keep up. */
  readonly speedReached: number | null;
  readonly phase: Phase;
  readonly operatorLoggedIn: boolean;
  readonly lines: readonly Line[];
  readonly counts: Readonly<Record<Status, number>>;
  /** The lines that are disabled, pending or under repair. */
  readonly troubled: readonly LineId[];
  readonly unacknowledged: number;
  /** Those that want attention first. */
  readonly openAlerts: readonly AlertGroup[];
  readonly closedAlerts: readonly AlertGroup[];
  readonly log: readonly WorldEvent[];
  /** Complaints and field service's reports. */
  readonly notices: readonly WorldEvent[];
  readonly nextTask: Omit<Task, "lines"> | null;
  readonly serviceLevel: ServiceLevel | null;
  readonly response: ResponseHistory["latest"];
}

/** Its user's name is as it is shown. */
export interface Line extends Readonly<LineState> {
  readonly progress: Progress;
}

/** Alerts of one state and reason that were raised in the same minute. */
export interface AlertGroup extends Readonly<Pick<Alert, "reason" | "raisedAt" | "clearedAt">> {
  readonly state: AlertState;
  readonly lines: readonly LineId[];
  /** How its lines are getting on. It may be empty. */
  readonly progress: string;
}

/** What is shown of the selected line. */
export interface LineDetails {
  readonly line: LineId;
  readonly calls: number;
  readonly meanSession: Millis | null;
  /** A recording does not have these. */
  readonly inside: { readonly owner: string; readonly device: number } | null;
  /** Newest first. */
  readonly history: readonly WorldEvent[];
}

export function lineAt({ lines }: SiteState, line: LineId): Line {
  return lines[line] as Line;
}

export function describeClock(site: SiteState): { time: string; speed: string } {
  const { configuration, now, halt, speed, speedReached } = site;
  const reached = speedReached === null ? "" : `${speedReached}x of `;
  return {
    time: formatDateTime(configuration.start, now),
    speed: halt ? `${halt} (${speed}x)` : `${reached}${speed}x`,
  };
}

/** The line with this name, or else the first whose name or user holds the text. */
export function findLine({ configuration, lines }: SiteState, text: string): LineId | null {
  const wanted = text.trim().toLowerCase();
  if (wanted === "") return null;
  const exact = configuration.lines.findIndex(({ name }) => name.toLowerCase() === wanted);
  if (exact >= 0) return exact;
  const partial = configuration.lines.findIndex(({ name }, line) =>
    `${name} ${lines[line]?.user ?? ""}`.toLowerCase().includes(wanted),
  );
  return partial >= 0 ? partial : null;
}
