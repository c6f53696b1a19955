import type { LineId, RequestedStatus } from "../vocabulary.ts";
import { type DataBase, type Entry, staysDisabled } from "./data-base.ts";
import { report } from "./inventory-request.ts";
import { applyCounts, checkCounts } from "./line-counts.ts";
import type { LineManagement } from "./line-management.ts";
import type { ConfigurationReply, ConfigurationRequest, NamedLine, TypeCounts } from "./shared-segment.ts";

/** Line Management's "Set Configuration" procedure. It checks the whole request before it touches a line. */
export class SetConfiguration {
  private readonly dataBase: DataBase;
  private readonly lines: LineManagement;
  private readonly passedOver: string[] = [];
  private readonly remarks: string[] = [];

  constructor(dataBase: DataBase, lines: LineManagement) {
    this.dataBase = dataBase;
    this.lines = lines;
  }

  run(request: ConfigurationRequest): ConfigurationReply {
    if (request.form === "names") return this.byName(request.lines);
    if (request.form === "types") return this.byType(request.types);
    const { entries } = this.dataBase;
    if (request.form === "all") this.setAll(entries, request.status);
    else if (request.status !== "disabled")
      this.setAll(entries, request.status === "on-hook" ? "off-hook" : "on-hook");
    else {
      // For an active line, on-hook is how a pending status is cancelled.
      for (const entry of entries.filter(staysDisabled)) {
        this.lines.request(entry, entry.status === "active" ? "on-hook" : "off-hook");
      }
    }
    return this.reply(entries);
  }

  private byName(named: readonly NamedLine[]): ConfigurationReply {
    const wanted = new Map<LineId, NamedLine>();
    for (const request of named) {
      const earlier = wanted.get(request.line);
      if (earlier && earlier.status !== request.status) {
        const { name } = this.dataBase.entry(request.line);
        return {
          refused: `${name} is given two states, ${earlier.status} and ${request.status}; give it one, or leave it out with except`,
        };
      }
      if (!earlier?.exact) wanted.set(request.line, request);
    }
    for (const { line, status, exact } of wanted.values()) this.set(this.dataBase.entry(line), status, exact);
    return this.reply(Array.from(wanted.keys(), (line) => this.dataBase.entry(line)));
  }

  private byType(types: readonly TypeCounts[]): ConfigurationReply {
    const seen = new Set<string>();
    for (const { type, counts } of types) {
      if (seen.has(type))
        return { refused: `type ${type} is given twice; put all its counts after one -type` };
      seen.add(type);
      const refused =
        typeof counts === "string" ? null : checkCounts(type, this.dataBase.ofType(type), counts);
      if (refused) return { refused };
    }
    for (const { type, counts } of types) {
      const entries = this.dataBase.ofType(type);
      if (typeof counts === "string") {
        this.setAll(entries, counts);
      } else {
        for (const entry of entries) if (staysDisabled(entry)) this.passedOver.push(entry.name);
        this.remarks.push(...applyCounts(type, entries, counts, this.lines));
      }
    }
    return this.reply(types.flatMap(({ type }) => this.dataBase.ofType(type)));
  }

  private setAll(entries: readonly Entry[], status: RequestedStatus): void {
    for (const entry of entries) this.set(entry, status, false);
  }

  private set(entry: Entry, status: RequestedStatus, exact: boolean): void {
    if (!exact && status !== "disabled" && staysDisabled(entry)) this.passedOver.push(entry.name);
    else this.lines.request(entry, status);
  }

  private reply(entries: readonly Entry[]): ConfigurationReply {
    for (const { name, lost } of entries) {
      if (lost) this.remarks.push(`Another process has ${name}. It will be ${lost} when it is given back.`);
    }
    return { lines: entries.map(report), passedOver: this.passedOver, remarks: this.remarks };
  }
}
