import type { Timer } from "../kernel/clock.ts";
import type { TestReport } from "../supervisor/diagnostics.ts";
import type { EventChannel } from "../supervisor/ipc.ts";
import { OPERATOR_LINE } from "../supervisor/reserver.ts";
import type { Supervisor } from "../supervisor/supervisor.ts";
import type { LineId, Millis } from "../vocabulary.ts";
import type { CommandChannels } from "./procedure.ts";
import {
  type ConfigurationReply,
  type ConfigurationRequest,
  type InventoryRequest,
  type LineReport,
  SharedSegment,
  type Slot,
} from "./shared-segment.ts";

/** The operator's side: puts a request in the shared segment, wakes the service, and waits to be woken. */
export class WorkingProcess {
  readonly segment = new SharedSegment();
  /** It outlives the operator's login, so that alerts still reach the typewriter. */
  readonly channel: EventChannel;
  private readonly supervisor: Supervisor;
  private readonly service: () => CommandChannels;
  private woken = false;
  private shutdownTimer: Timer | null = null;

  constructor(supervisor: Supervisor, service: () => CommandChannels) {
    const { kernel, ipc } = supervisor;
    this.supervisor = supervisor;
    this.service = service;
    this.channel = ipc.createChannel("operator's", null, () => {
      this.woken = true;
      for (const { line, reason, by } of this.segment.alerts.splice(0)) {
        kernel.trace?.(
          "operator",
          line,
          `The operator's terminal types: ${kernel.lineName(line)} disabled.`,
          "read-alert",
        );
        kernel.emit({ kind: "alert", time: kernel.clock.now, line, reason, by });
      }
    });
  }

  get loggedIn(): boolean {
    return this.supervisor.processControl.groupOn(OPERATOR_LINE) !== null;
  }

  /** Who is logged in as the operator. */
  get name(): string | null {
    return this.supervisor.processControl.groupOn(OPERATOR_LINE)?.user ?? null;
  }

  setLineConfig(request: ConfigurationRequest): ConfigurationReply {
    return this.ask("set_line_config", this.segment.configuration, this.service().configuration, request);
  }

  getLineInventory(request: InventoryRequest): LineReport[] {
    return this.ask("get_line_inventory", this.segment.inventory, this.service().inventory, request);
  }

  /** The service does not diagnose lines, so this passes it by. */
  testLines(lines: readonly LineId[]): TestReport[] {
    const { kernel, diagnostics } = this.supervisor;
    kernel.trace?.("operator", null, "The operator's working process runs test_line.", "command", {
      command: "test_line",
    });
    return lines.map((line) => diagnostics.test(line));
  }

  /** False if the name is not an operator's. */
  login(name?: string): boolean {
    const { kernel, ipc } = this.supervisor;
    ipc.wakeup(this.service().login, name);
    kernel.clock.settle();
    return this.loggedIn;
  }

  logout(): void {
    this.supervisor.processControl.groupOn(OPERATOR_LINE)?.end("logout");
  }

  /** Two calls: every line off-hook now, and after `grace` the automatic logout of everyone. */
  shutdown(grace: Millis): void {
    const { kernel, systemControl, automaticLogout, processControl, rival } = this.supervisor;
    const logOutEveryone = (): void => {
      automaticLogout.logOut(processControl.userGroups(), "shutdown");
      rival.want([]);
      this.logout();
    };
    this.shutdownTimer?.cancel();
    systemControl.enter("closing");
    this.setLineConfig({ form: "all", status: "off-hook" });
    if (grace === 0) {
      logOutEveryone();
      return;
    }
    automaticLogout.warn(processControl.userGroups(), "The system will shut down", grace);
    this.shutdownTimer = kernel.clock.after(grace, logOutEveryone);
  }

  cancelShutdown(): void {
    const { systemControl, processControl } = this.supervisor;
    this.shutdownTimer?.cancel();
    systemControl.enter("up");
    for (const group of processControl.userGroups()) group.tell("The shutdown is cancelled.");
  }

  private ask<Request, Reply>(
    command: string,
    slot: Slot<Request, Reply>,
    channel: EventChannel,
    request: Request,
  ): Reply {
    const { kernel, ipc, systemControl } = this.supervisor;
    if (systemControl.lineConfiguration === null)
      throw new Error("The Answering Service has not set up its lines");
    kernel.trace?.("operator", null, `The operator's working process runs ${command}.`, "command", {
      command,
    });
    kernel.trace?.(
      "shared-segment",
      null,
      "The request goes into the shared segment; the service is woken.",
      "request",
    );
    slot.request = request;
    this.woken = false;
    ipc.wakeup(channel, undefined);
    kernel.clock.settle();
    const { reply } = slot;
    slot.request = null;
    slot.reply = null;
    if (!this.woken || reply === null) throw new Error(`The Answering Service did not answer ${command}`);
    kernel.trace?.("operator", null, "The working process reads the reply.", "read-reply");
    return reply;
  }
}
