import type { Configuration } from "../../sim/configuration.ts";
import { respell } from "../../sim/kernel/respell.ts";
import type { FaultKind, LineId, Millis, PendingStatus, Phase, Status } from "../../sim/vocabulary.ts";
import { personOf } from "../text/person-names.ts";
import type { Fold, WorldEvent } from "../world/events.ts";

/** The truth about one line, including what the operator cannot see. */
export interface LineFacts {
  status: Status;
  pending: PendingStatus | null;
  fault: FaultKind | null;
  underRepair: boolean;
  /** The service has raised an alert on it that nobody has acknowledged. */
  unacknowledged: boolean;
  /** When its latest user first had a message from the operator. */
  warnedAt: Millis | null;
  /** Who last logged in on it, and when. */
  login: { user: string; time: Millis } | null;
}

/** The state of the site as its events tell it, so that a recording can be judged with no simulator. */
export class SiteFacts implements Fold {
  phase: Phase = "down";
  /** The mean response time, on a site with a processor. */
  response: Millis = 0;
  private readonly lines: LineFacts[];

  constructor({ lines }: Configuration) {
    this.lines = lines.map(() => ({
      status: "off-hook",
      pending: null,
      fault: null,
      underRepair: false,
      unacknowledged: false,
      warnedAt: null,
      login: null,
    }));
  }

  of(line: LineId): LineFacts {
    return this.lines[line] as LineFacts;
  }

  /** The line that a user last logged in on, unless another has logged in there since. */
  lineOf(user: string): LineId | null {
    const logins = this.lines.flatMap(({ login }, line) =>
      login && isUser(login.user, user) ? { line, ...login } : [],
    );
    return logins.sort((a, b) => b.time - a.time)[0]?.line ?? null;
  }

  apply(event: WorldEvent): void {
    switch (event.kind) {
      case "line":
        this.of(event.line).status = event.status;
        this.of(event.line).pending = event.pending;
        if (event.status !== "active") this.of(event.line).warnedAt = null;
        break;
      case "login":
        this.of(event.line).login = { user: event.user, time: event.time };
        break;
      case "fault":
        this.of(event.line).fault = event.fault;
        break;
      case "repair":
        this.of(event.line).underRepair = event.stage === "sent";
        break;
      case "alert":
        this.of(event.line).unacknowledged ||= event.by === "service";
        break;
      case "ack":
        for (const line of event.lines) this.of(line).unacknowledged = false;
        break;
      case "message":
        this.of(event.line).warnedAt ??= event.time;
        break;
      case "response":
        this.response = event.response;
        break;
      case "system":
        this.phase = event.phase;
        break;
    }
  }
}

/** `wanted` is `Person.Project` or only the person, in any letter case. */
export function isUser(user: string | null | undefined, wanted: string): boolean {
  const name = respell(user ?? "").toLowerCase();
  return [name, personOf(name)].includes(respell(wanted).toLowerCase());
}

/** Whether an event can change what `are:` asks of a line. */
export function changesLines({ kind }: WorldEvent): boolean {
  return kind === "line" || kind === "fault" || kind === "repair" || kind === "alert" || kind === "ack";
}

/** The lines that an event is about. */
export function linesOf(event: WorldEvent): readonly LineId[] {
  if (event.kind === "ack") return event.lines;
  return "line" in event && event.line !== null ? [event.line] : [];
}
