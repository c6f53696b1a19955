import type { Configuration } from "../configuration.ts";
import type { Timer } from "../kernel/clock.ts";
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
  type TestReport,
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

  constructor(supervisor: Supervisor, { lines }: Configuration, service: () => CommandChannels) {
    const { kernel, ipc } = supervisor;
    this.supervisor = supervisor;
    this.service = service;
    this.channel = ipc.createChannel("operator's", null, () => {
      this.woken = true;
      for (const { line, reason, by } of this.segment.alerts.splice(0)) {
        kernel.trace?.("operator", line, `The operator's terminal types: ${lines[line]?.name} disabled.`);
        kernel.emit({ kind: "alert", time: kernel.clock.now, line, reason, by });
      }
    });
  }

  get loggedIn(): boolean {
    return this.supervisor.processControl.groupOn(OPERATOR_LINE) !== null;
  }

  setLineConfig(request: ConfigurationRequest): ConfigurationReply {
    return this.ask("set_line_config", this.segment.configuration, this.service().configuration, request);
  }

  getLineInventory(request: InventoryRequest): LineReport[] {
    return this.ask("get_line_inventory", this.segment.inventory, this.service().inventory, request);
  }

  testLines(lines: readonly LineId[]): TestReport[] {
    return this.ask("test_line", this.segment.test, this.service().test, lines);
  }

  login(): void {
    this.supervisor.ipc.wakeup(this.service().login, undefined);
  }

  logout(): void {
    this.supervisor.processControl.groupOn(OPERATOR_LINE)?.end("logout");
  }

  /** Two calls: every line off-hook now, and after `grace` the automatic logout of everyone. */
  shutdown(grace: Millis): void {
    const { kernel, systemControl, automaticLogout, processControl } = this.supervisor;
    const logOutEveryone = (): void => {
      automaticLogout.logOut(processControl.userGroups(), "shutdown");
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
    const { kernel, ipc } = this.supervisor;
    kernel.trace?.("operator", null, `The operator's working process runs ${command}.`);
    kernel.trace?.("shared-segment", null, "The request goes into the shared segment; the service is woken.");
    slot.request = request;
    this.woken = false;
    ipc.wakeup(channel, undefined);
    kernel.clock.settle();
    const { reply } = slot;
    slot.request = null;
    slot.reply = null;
    if (!this.woken || reply === null) throw new Error(`The Answering Service did not answer ${command}`);
    kernel.trace?.("operator", null, "The working process reads the reply and types it out.");
    return reply;
  }
}
