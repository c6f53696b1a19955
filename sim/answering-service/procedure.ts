import type { Configuration } from "../configuration.ts";
import type { EventChannel } from "../supervisor/ipc.ts";
import { ANSWERING_SERVICE, OPERATOR_LINE, type ProcessId } from "../supervisor/reserver.ts";
import type { Supervisor } from "../supervisor/supervisor.ts";
import type { Service } from "../supervisor/system-control.ts";
import type { UserProcessGroup } from "../supervisor/user-process-group.ts";
import { WaitCoordinator } from "../supervisor/wait-coordinator.ts";
import type { LineId, Millis } from "../vocabulary.ts";
import { DataBase } from "./data-base.ts";
import { inventoryRequest } from "./inventory-request.ts";
import { LineManagement } from "./line-management.ts";
import { SetConfiguration } from "./set-configuration.ts";
import type { SharedSegment, Slot } from "./shared-segment.ts";

/** How long the Reserver keeps a line for a new group. */
export const HOLD: Millis = 20_000;

/** The channels by which the operator wakes the service: one for each of its procedures. */
export interface CommandChannels {
  configuration: EventChannel;
  inventory: EventChannel;
  /** It carries the name that was typed, if any. */
  login: EventChannel<string | undefined>;
}

/** The Answering Service Procedure: makes a process group for each caller, and takes the line back after. */
export class AnsweringService implements Service {
  readonly dataBase: DataBase;
  readonly lineManagement: LineManagement;
  readonly commandChannels: CommandChannels;
  readonly waiter: WaitCoordinator;
  private readonly supervisor: Supervisor;
  /** The Reserver wakes it when a line that the service has lost is free again. */
  private readonly releaseChannel: EventChannel<LineId>;
  private readonly configuration: Configuration;
  private operatorPresent = false;
  private onReturn: () => void = () => {};

  /** `operator` is the channel that tells the operator to look in the segment. */
  constructor(
    supervisor: Supervisor,
    configuration: Configuration,
    segment: SharedSegment,
    operator: EventChannel,
  ) {
    const { kernel, ipc, reserver } = supervisor;
    const waiter = new WaitCoordinator(kernel, "the service");
    const dataBase = new DataBase(kernel);
    const lines = new LineManagement(supervisor, dataBase, (alert) => {
      kernel.trace?.(
        "shared-segment",
        alert.line,
        "The alert goes into the shared segment; the operator is woken.",
        "alert",
      );
      segment.alerts.push(alert);
      ipc.wakeup(operator, undefined);
    });
    const serve = <Request, Reply>(
      name: string,
      slot: Slot<Request, Reply>,
      run: (request: Request) => Reply,
    ) =>
      ipc.createChannel(
        name,
        null,
        (): void => {
          if (slot.request === null) return;
          kernel.trace?.(
            "line-management",
            null,
            `Line Management reads the ${name} from the shared segment.`,
            "read-request",
          );
          slot.reply = run(slot.request);
          kernel.trace?.(
            "shared-segment",
            null,
            "The reply goes into the shared segment; the operator is woken.",
            "reply",
          );
          ipc.wakeup(operator, undefined);
        },
        waiter,
      );
    this.waiter = waiter;
    this.supervisor = supervisor;
    this.configuration = configuration;
    this.dataBase = dataBase;
    this.lineManagement = lines;
    this.commandChannels = {
      configuration: serve("configuration request", segment.configuration, (request) =>
        new SetConfiguration(dataBase, lines).run(request),
      ),
      inventory: serve("inventory request", segment.inventory, (request) =>
        inventoryRequest(dataBase, request),
      ),
      login: ipc.createChannel("operator's login", null, (name) => this.logInOperator(name), waiter),
    };
    this.releaseChannel = ipc.createChannel("release", null, (line) => this.regain(line), waiter);
    reserver.onRelease((line) => {
      if (dataBase.entries[line]?.lost) ipc.wakeup(this.releaseChannel, line);
    });
  }

  start(onReturn: () => void): void {
    const { kernel, systemControl } = this.supervisor;
    this.onReturn = onReturn;
    this.logInOperator(undefined);
    // The operator's login is no part of any line's history.
    kernel.clock.beginCause();
    systemControl.report(this.lineManagement.initialize(this.configuration, this.newUserDialup, this.waiter));
    this.waiter.wait();
  }

  private logInOperator(name: string | undefined): void {
    if (this.operatorPresent) return;
    const { kernel, processControl, ipc, userIdentification } = this.supervisor;
    const group = processControl.createGroup(OPERATOR_LINE);
    kernel.trace?.(
      "answering-service",
      null,
      `The service creates process group ${group.id} for the operator.`,
    );
    const returned = (): void => {
      this.destroy(group);
      this.operatorPresent = false;
      this.returnIfFinished();
    };
    ipc.createChannel("operator's return", null, returned, this.waiter, group.returnChannel);
    this.operatorPresent = true;
    userIdentification.identifyOperator(group, name);
  }

  private readonly newUserDialup = (_: unknown, line: LineId): void => {
    const { kernel, processControl, ipc, reserver } = this.supervisor;
    const entry = this.dataBase.entry(line);
    const { name, status, module } = entry;
    if (status !== "on-hook") {
      kernel.trace?.(
        "answering-service",
        line,
        `${name} is ${status}, so the service ignores the interrupt.`,
        "ignore",
      );
      return;
    }
    const group = processControl.createGroup(line);
    kernel.trace?.(
      "answering-service",
      line,
      `${module.wiring.exchange ? "new-user-dialup" : "The service"} creates process group ${group.id} and its return channel, and marks ${name} active.`,
      "create-group",
    );
    ipc.createChannel("return", line, this.userProcessGroupReturn, this.waiter, group.returnChannel);
    reserver.deallocateFor(line, ANSWERING_SERVICE, group.id, HOLD);
    this.dataBase.setSwitches(entry, "active", null);
    kernel.clock.soon(this.runGroup, group);
  };

  private readonly runGroup = (group: UserProcessGroup): void => {
    this.supervisor.userIdentification.identify(group);
    if (!group.ended && !group.hasLine) this.reclaimIfUnclaimed(group.id, group.line);
  };

  private reclaimIfUnclaimed(id: ProcessId, line: LineId): void {
    const { kernel, processControl } = this.supervisor;
    kernel.clock.after(HOLD, () => {
      const group = processControl.find(id, line);
      if (group === null || group.ended || group.hasLine) return;
      kernel.trace?.(
        "answering-service",
        line,
        `Process group ${id} has not claimed ${kernel.lineName(line)} in ${HOLD / 1000} s, the length of a hold.`,
      );
      this.userProcessGroupReturn(undefined, line);
    });
  }

  private readonly userProcessGroupReturn = (_: unknown, line: LineId): void => {
    const { kernel, reserver, processControl } = this.supervisor;
    const entry = this.dataBase.entry(line);
    const group = processControl.groupOn(line) as UserProcessGroup;
    kernel.trace?.(
      "answering-service",
      line,
      `The service destroys process group ${group.id} and its channel, and asks for ${entry.name} back.`,
      "destroy-group",
    );
    const regained = reserver.allocate(line, ANSWERING_SERVICE);
    this.destroy(group);
    if (regained) this.lineManagement.reclaim(entry);
    else this.lineManagement.lose(entry);
    this.returnIfFinished();
  };

  private regain(line: LineId): void {
    const { kernel, reserver } = this.supervisor;
    const entry = this.dataBase.entry(line);
    kernel.trace?.(
      "answering-service",
      line,
      `The service hears that ${entry.name} is free, and asks for it.`,
    );
    if (!reserver.allocate(line, ANSWERING_SERVICE)) return;
    this.lineManagement.reclaim(entry);
    this.returnIfFinished();
  }

  private destroy(group: UserProcessGroup): void {
    this.supervisor.ipc.destroyChannel(group.returnChannel);
    this.supervisor.processControl.destroyGroup(group);
  }

  private returnIfFinished(): void {
    if (this.operatorPresent || this.dataBase.inUseCount > 0) return;
    const { kernel, ipc } = this.supervisor;
    this.lineManagement.finish();
    const { configuration, inventory, login } = this.commandChannels;
    for (const channel of [configuration, inventory, login, this.releaseChannel]) ipc.destroyChannel(channel);
    kernel.trace?.(
      "answering-service",
      null,
      "With the operator gone and no line in use, the service returns.",
    );
    this.onReturn();
  }
}
