import type { Configuration } from "../../sim/configuration.ts";
import { respell } from "../../sim/kernel/respell.ts";
import { groupBy } from "../text/group-by.ts";
import { lineName } from "../text/line-names.ts";
import { plural } from "../text/printable.ts";
import { toRanges } from "../text/ranges.ts";
import { describeRepair } from "../world/log.ts";
import type { Notes, SessionEvent } from "./events.ts";

/** What the operator was told unasked since the last reply. */
export class Notices {
  readonly alerts: { line: string; reason: string }[] = [];
  readonly repairs: { line: string; found: string | null }[] = [];
  /** The latest few, since a long advance can bring any number. */
  readonly complaints: { user: string; text: string }[] = [];
  readonly messages: Notes["notice"][] = [];
  complaintCount = 0;
  private readonly configuration: Configuration;

  constructor(configuration: Configuration) {
    this.configuration = configuration;
  }

  apply(event: SessionEvent): void {
    const { kind } = event;
    if (kind === "alert") {
      this.alerts.push({ line: lineName(this.configuration, event.line), reason: event.reason });
    } else if (kind === "repair" && event.stage === "done") {
      this.repairs.push({ line: lineName(this.configuration, event.line), found: event.found });
    } else if (kind === "notice") {
      this.messages.push({ from: event.from, text: event.text });
    } else if (kind === "complaint") {
      this.complaintCount++;
      if (this.complaints.push({ user: event.user, text: event.text }) > 20) this.complaints.shift();
    }
  }

  /** The same for people. Alerts with one reason share a row. */
  rows(): string[] {
    const rows = [
      ...groupBy(this.alerts, ({ reason }) => reason).map(
        (alike) => `ALERT ${toRanges(alike.map(({ line }) => line)).join(" ")} disabled: ${alike[0].reason}`,
      ),
      ...this.messages.map(({ from, text }) => `Message from ${from}: ${text}`),
      ...this.repairs.map(({ line, found }) => describeRepair(line, found)),
      ...this.complaints.map(({ user, text }) => `Complaint from ${respell(user)}: ${text}`),
    ];
    const earlier = this.complaintCount - this.complaints.length;
    return earlier > 0 ? [...rows, `(and ${plural(earlier, "earlier complaint")})`] : rows;
  }
}
