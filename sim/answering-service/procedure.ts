import type { Configuration } from "../configuration.ts";
import type { EventChannel, Handler } from "../supervisor/ipc.ts";
import { ANSWERING_SERVICE, OPERATOR_LINE } from "../supervisor/reserver.ts";
import type { Supervisor } from "../supervisor/supervisor.ts";
import type { Service } from "../supervisor/system-control.ts";
import type { UserProcessGroup } from "../supervisor/user-process-group.ts";
import type { Millis } from "../vocabulary.ts";
import { DataBase, type Entry } from "./data-base.ts";
import { inventoryRequest } from "./inventory-request.ts";
import { LineManagement } from "./line-management.ts";
import { SetConfiguration } from "./set-configuration.ts";
import type { SharedSegment, Slot } from "./shared-segment.ts";

/** How long the Reserver keeps a line for a new group. */
export const HOLD: Millis = 20_000;

/** The channels by which the operator wakes the service: one for each of its procedures. */
export type CommandChannels = Record<"configuration" | "inventory" | "test" | "login", EventChannel>;

/** The Answering Service Procedure: makes a process group for each caller, and takes the line back after. */
export class AnsweringService implements Service {
  readonly dataBase: DataBase;
  readonly lineManagement: LineManagement;
  readonly commandChannels: CommandChannels;
  private readonly supervisor: Supervisor;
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
    const { kernel, ipc } = supervisor;
    const dataBase = new DataBase(kernel);
    const lines = new LineManagement(supervisor, dataBase, (alert) => {
      kernel.trace?.(
        "shared-segment",
        alert.line,
        "The alert goes into the shared segment; the operator is woken.",
      );
      segment.alerts.push(alert);
      ipc.wakeup(operator, undefined);
    });
    const serve = <Request, Reply>(
      name: string,
      slot: Slot<Request, Reply>,
      run: (request: Request) => Reply,
    ) =>
      ipc.createChannel(name, null, (): void => {
        if (slot.request === null) return;
        kernel.trace?.("line-management", null, `Line Management reads the ${name} from the shared segment.`);
        slot.reply = run(slot.request);
        kernel.trace?.(
          "shared-segment",
          null,
          "The reply goes into the shared segment; the operator is woken.",
        );
        ipc.wakeup(operator, undefined);
      });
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
      test: serve("test request", segment.test, (named) =>
        named.map((line) => lines.test(dataBase.entry(line))),
      ),
      login: ipc.createChannel("operator's dial-up", null, () => this.logInOperator()),
    };
  }

  start(onReturn: () => void): void {
    this.onReturn = onReturn;
    this.logInOperator();
    this.lineManagement.initialize(this.configuration, (_, entry) => this.newUserDialup(entry));
  }

  private logInOperator(): void {
    if (this.operatorPresent) return;
    const { processControl, ipc, userIdentification } = this.supervisor;
    const group = processControl.createGroup(OPERATOR_LINE);
    group.returnChannel = ipc.createChannel("operator's return", null, () => {
      this.destroy(group);
      this.operatorPresent = false;
      this.returnIfFinished();
    });
    this.operatorPresent = true;
    userIdentification.identify(group);
  }

  private newUserDialup(entry: Entry): void {
    const { kernel, processControl, ipc, reserver, userIdentification } = this.supervisor;
    const { line, name } = entry;
    if (entry.status !== "on-hook") {
      kernel.trace?.(
        "answering-service",
        line,
        `${name} is ${entry.status}, so the service ignores the interrupt.`,
      );
      return;
    }
    const group = processControl.createGroup(line);
    kernel.trace?.(
      "answering-service",
      line,
      `new-user-dialup creates process group ${group.id} and its return channel, and marks ${name} active.`,
    );
    group.returnChannel = ipc.createChannel("return", line, this.returned, entry);
    reserver.deallocateFor(line, ANSWERING_SERVICE, group.id, HOLD);
    this.dataBase.setSwitches(entry, "active", null);
    kernel.clock.soon(() => {
      userIdentification.identify(group);
      const { id } = group;
      if (reserver.holder(line) !== id) return;
      // The group has had its turn to run and has not taken the line.
      kernel.clock.after(HOLD, () => {
        if (processControl.groupOn(line)?.id === id && reserver.owner(line) !== id)
          this.userProcessGroupReturn(entry);
      });
    });
  }

  private readonly returned: Handler<void, Entry> = (_, entry) => this.userProcessGroupReturn(entry);

  private userProcessGroupReturn(entry: Entry): void {
    const { kernel, reserver, processControl } = this.supervisor;
    const group = processControl.groupOn(entry.line) as UserProcessGroup;
    kernel.trace?.(
      "answering-service",
      entry.line,
      `The service takes ${entry.name} back, and destroys process group ${group.id} and its channel.`,
    );
    reserver.allocate(entry.line, ANSWERING_SERVICE);
    this.destroy(group);
    this.lineManagement.reclaim(entry);
    this.returnIfFinished();
  }

  private destroy(group: UserProcessGroup): void {
    this.supervisor.processControl.destroyGroup(group);
    if (group.returnChannel) this.supervisor.ipc.destroyChannel(group.returnChannel);
  }

  private returnIfFinished(): void {
    if (this.operatorPresent || this.dataBase.activeCount > 0) return;
    const { kernel, ipc } = this.supervisor;
    this.lineManagement.finish();
    for (const channel of Object.values(this.commandChannels)) ipc.destroyChannel(channel);
    kernel.trace?.(
      "answering-service",
      null,
      "With the operator gone and no line in use, the service returns.",
    );
    this.onReturn();
  }
}
