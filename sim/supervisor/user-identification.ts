import type { Millis, Typed } from "../vocabulary.ts";
import { DeviceManager } from "./device-manager.ts";
import { OPERATOR_LINE } from "./reserver.ts";
import type { Supervisor } from "./supervisor.ts";
import type { UserProcessGroup } from "./user-process-group.ts";

export const LOGIN_TIME_LIMIT: Millis = 120_000;

/** The User Identification Subsystem: the first thing that a new group runs. */
export class UserIdentification {
  private readonly supervisor: Supervisor;
  private readonly deviceManager: DeviceManager;

  constructor(supervisor: Supervisor) {
    this.supervisor = supervisor;
    this.deviceManager = new DeviceManager(supervisor, (group, typed) => this.read(group, typed));
  }

  /** Takes the group's line and logs in whoever is on it. */
  identify(group: UserProcessGroup): void {
    const { kernel, reserver } = this.supervisor;
    if (!reserver.allocate(group.line, group.id)) {
      group.end("login-failed");
    } else if (group.line === OPERATOR_LINE) {
      group.user = "Operator";
      kernel.emit({ kind: "operator", time: kernel.clock.now, loggedIn: true });
    } else if (this.deviceManager.attach(group) && !group.live) {
      kernel.clock.set(group, LOGIN_TIME_LIMIT);
    }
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
    const { kernel, gim, automaticLogout } = this.supervisor;
    const { user, allotment } = typed;
    group.cancel();
    if (allotment !== null) automaticLogout.allot(group, allotment);
    group.user = user;
    group.loggedInAt = kernel.clock.now;
    kernel.trace?.("process-group", group.line, `User identification logs ${user} in.`);
    kernel.emit({ kind: "login", time: kernel.clock.now, line: group.line, user, live: group.live });
    gim.write(group.line, { kind: "logged-in", user });
  }
}
