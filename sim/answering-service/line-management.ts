import type { Configuration } from "../configuration.ts";
import type { GiocStatus } from "../hardware/gioc.ts";
import type { About } from "../kernel/events.ts";
import type { EventChannel, Handler } from "../supervisor/ipc.ts";
import { ANSWERING_SERVICE } from "../supervisor/reserver.ts";
import type { Supervisor } from "../supervisor/supervisor.ts";
import type { LineConfiguration } from "../supervisor/system-control.ts";
import type { WaitCoordinator } from "../supervisor/wait-coordinator.ts";
import type { LineId, RequestedStatus, Step } from "../vocabulary.ts";
import type { DataBase, Entry } from "./data-base.ts";
import type { InterfaceModule } from "./interfaces/interface-module.ts";
import { interfaceModule } from "./interfaces/table.ts";
import type { Alert } from "./shared-segment.ts";

/** The Communications Line Management Module: puts lines into states, and disables those that will not go. */
export class LineManagement {
  private readonly supervisor: Supervisor;
  private readonly dataBase: DataBase;
  private readonly informOperator: (alert: Alert) => void;
  private readonly channels: EventChannel<never>[] = [];

  constructor(supervisor: Supervisor, dataBase: DataBase, informOperator: (alert: Alert) => void) {
    this.supervisor = supervisor;
    this.dataBase = dataBase;
    this.informOperator = informOperator;
  }

  initialize(
    { lines, lineTypes }: Configuration,
    newUserDialup: Handler<void>,
    waiter: WaitCoordinator,
  ): LineConfiguration {
    const { ipc, gim, reserver } = this.supervisor;
    const modules = new Map(lineTypes.map(({ name, connection }) => [name, interfaceModule(connection)]));
    const errors = ipc.createChannel<LineId>("error", null, (line) => this.channelError(line), waiter);
    const recoveries = ipc.createChannel<LineId>("recovery", null, (line) => this.recovered(line), waiter);
    gim.reportTo(errors, recoveries);
    this.channels.push(errors, recoveries);
    for (const { name, type } of lines) {
      const entry = this.dataBase.add(name, type, modules.get(type) as InterfaceModule);
      reserver.allocate(entry.line, ANSWERING_SERVICE);
      const arrival = entry.module.wiring.exchange ? "dial-up" : "turn-on";
      const channel = ipc.createChannel(arrival, entry.line, newUserDialup, waiter);
      this.channels.push(channel);
      entry.device = gim.setUpDevice(entry.line, entry.module.drivingTable, channel);
      this.place(entry, "off-hook");
    }
    const disabled = this.dataBase.entries.filter(({ status }) => status === "disabled").length;
    return { offHook: lines.length - disabled, disabled };
  }

  /** Leaves no line answering and no channel open, for the return to System Control. */
  finish(): void {
    for (const entry of this.dataBase.entries) if (entry.status === "on-hook") this.place(entry, "off-hook");
    for (const channel of this.channels) this.supervisor.ipc.destroyChannel(channel);
  }

  /** Does what the operator asks of one line, or keeps it for when the service has the line again. */
  request(entry: Entry, status: RequestedStatus): void {
    if (entry.lost !== null) {
      this.trace(entry, `${entry.name} is lost, so Line Management notes ${status} for when it comes back.`);
      this.dataBase.setLost(entry, status);
    } else if (entry.status === "active") {
      const pending = status === "on-hook" ? null : status;
      if (pending === entry.pending) return;
      this.trace(
        entry,
        `${entry.name} is in use, so Line Management notes ${status} for when its user leaves.`,
        "pending",
        { status },
      );
      this.dataBase.setSwitches(entry, "active", pending);
    } else if (entry.status !== status) {
      this.place(entry, status);
    }
  }

  /** The service has a line back from a user-process-group, or from the process that it was lost to. */
  reclaim(entry: Entry): void {
    const status = entry.lost ?? entry.pending ?? "on-hook";
    this.dataBase.setLost(entry, null);
    if (entry.errorReported) this.disable(entry, "channel-error");
    else this.place(entry, status);
  }

  /** Another process has the line, so the service may not even busy it out. */
  lose(entry: Entry): void {
    const { line, name, pending } = entry;
    this.dataBase.setLost(entry, pending ?? "on-hook");
    this.dataBase.setSwitches(entry, "disabled", null);
    this.trace(entry, `Line Management has lost ${name}, classes it as disabled and informs the operator.`);
    this.informOperator({ line, reason: "lost to another process until it is given back", by: "service" });
  }

  private place(entry: Entry, status: RequestedStatus): void {
    if (status === "disabled") {
      this.disable(entry, "operator");
      return;
    }
    const result = this.command(entry, status);
    if (result === "ok") this.dataBase.setSwitches(entry, status, null);
    else this.disable(entry, result);
  }

  private command(entry: Entry, status: "on-hook" | "off-hook"): GiocStatus {
    const { kernel, gim } = this.supervisor;
    const { module, device } = entry;
    kernel.trace?.("line-management", entry.line, `Line Management wants ${entry.name} ${status}.`, "want", {
      status,
    });
    kernel.trace?.(
      "interface-module",
      entry.line,
      `The ${module.drivingTable.name} interface module asks the GIM to put device ${device} ${status}.`,
      "interface",
    );
    const result = status === "on-hook" ? module.onHook(gim, device) : module.offHook(gim, device);
    if (result !== "no-response") entry.obeyed = result === "ok" ? status : "off-hook";
    return result;
  }

  private channelError(line: LineId): void {
    const entry = this.dataBase.entry(line);
    if (entry.status === "active") {
      // The user's group has lost its call, and will return.
      entry.errorReported = true;
    } else if (entry.status !== "disabled") {
      this.disable(entry, "channel-error");
    }
  }

  /** A line that could not be busied out is busied as soon as it responds. It stays disabled. */
  private recovered(line: LineId): void {
    const entry = this.dataBase.entry(line);
    if (entry.status === "disabled" && entry.lost === null && entry.obeyed !== "off-hook")
      this.command(entry, "off-hook");
  }

  private disable(entry: Entry, cause: Exclude<GiocStatus, "ok"> | "operator"): void {
    const { line, module } = entry;
    this.command(entry, "off-hook");
    entry.errorReported = false;
    this.dataBase.setSwitches(entry, "disabled", null);
    this.trace(
      entry,
      `Line Management classes ${entry.name} as disabled and informs the operator.`,
      "disable",
    );
    const why = cause === "operator" ? "disabled by the operator" : cause.replaceAll("-", " ");
    const left = entry.obeyed === null ? "unattended" : "in auto-answer";
    const reason = `${why}; ${entry.obeyed === "off-hook" ? module.offHookMeans : module.stuckMeans(left)}`;
    this.informOperator({ line, reason, by: cause === "operator" ? "operator" : "service" });
  }

  private trace({ line }: Entry, text: string, step?: Step, about?: About): void {
    this.supervisor.kernel.trace?.("line-management", line, text, step, about);
  }
}
