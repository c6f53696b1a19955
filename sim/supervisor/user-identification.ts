import { respell } from "../kernel/respell.ts";
import type { Millis, Typed } from "../vocabulary.ts";
import { DeviceManager } from "./device-manager.ts";
import { OPERATOR_LINE } from "./reserver.ts";
import type { Supervisor } from "./supervisor.ts";
import type { UserProcessGroup } from "./user-process-group.ts";

export const LOGIN_TIME_LIMIT: Millis = 120_000;

/** The User Identification Subsystem: the first thing that a new group runs. */
export class UserIdentification {
  readonly operators: readonly string[];
  private readonly supervisor: Supervisor;
  private readonly deviceManager: DeviceManager;

  constructor(supervisor: Supervisor, operators: readonly string[] = ["Operator"]) {
    this.supervisor = supervisor;
    this.operators = operators;
    this.deviceManager = new DeviceManager(supervisor, (group, typed) => this.read(group, typed));
  }

  /** Takes the group's line and logs in whoever is on it. */
  identify(group: UserProcessGroup): void {
    const { kernel, reserver } = this.supervisor;
    const { id, line } = group;
    if (group.stalled) {
      kernel.trace?.("process-group", line, `Process group ${id} stalls, and does not ask for its line.`);
    } else if (!reserver.allocate(line, id)) {
      group.end("line-taken");
    } else if (this.deviceManager.attach(group) && !group.live) {
      kernel.clock.set(group, LOGIN_TIME_LIMIT);
    }
  }

  /** The `user-in` procedure: logs the operator in, if that is who this is. With no name, the first operator. */
  identifyOperator(group: UserProcessGroup, name: string | undefined): void {
    const { kernel, reserver } = this.supervisor;
    reserver.allocate(OPERATOR_LINE, group.id);
    const operator = name === undefined ? this.operators[0] : this.findOperator(name);
    if (operator === undefined) {
      kernel.trace?.("process-group", null, "user-in finds no operator of that name.");
      group.end("login-failed");
      return;
    }
    group.user = operator;
    kernel.trace?.("process-group", null, `user-in validates ${operator} as an operator, and logs them in.`);
    kernel.emit({ kind: "operator", time: kernel.clock.now, loggedIn: true });
  }

  /** In any letter case, and with or without the project. */
  private findOperator(name: string): string | undefined {
    const wanted = name.toLowerCase();
    return (
      this.operators.find((operator) => operator.toLowerCase() === wanted) ??
      this.operators.find((operator) => operator.toLowerCase().split(".")[0] === wanted)
    );
  }

  private read(group: UserProcessGroup, typed: Typed): void {
    if (typed.kind === "logout") {
      group.end("logout");
      return;
    }
    if (group.user !== null) return;
    if (!typed.valid) {
      group.end("login-failed");
      return;
    }
    const { kernel, gim, automaticLogout, processor } = this.supervisor;
    const { user, allotment } = typed;
    group.cancel();
    if (allotment !== null) automaticLogout.allot(group, allotment);
    group.user = user;
    group.loggedInAt = kernel.clock.now;
    kernel.trace?.("process-group", group.line, `User identification logs ${respell(user)} in.`, "login", {
      caller: respell(user),
    });
    kernel.emit({ kind: "login", time: kernel.clock.now, line: group.line, user, live: group.live });
    processor?.userCame(group.line);
    gim.write(group.line, { kind: "logged-in", user });
  }
}
