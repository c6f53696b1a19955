import type { Typed } from "../vocabulary.ts";
import type { DeviceSignal } from "./interrupt-handler.ts";
import type { Supervisor } from "./supervisor.ts";
import type { UserProcessGroup } from "./user-process-group.ts";

/** The Device Manager Process of each group: tests the connection, greets the caller, and passes on what is typed. */
export class DeviceManager {
  private readonly supervisor: Supervisor;
  private readonly onTyped: (group: UserProcessGroup, typed: Typed) => void;

  constructor(supervisor: Supervisor, onTyped: (group: UserProcessGroup, typed: Typed) => void) {
    this.supervisor = supervisor;
    this.onTyped = onTyped;
  }

  /** If the connection is not proper it ends the group and returns false. */
  attach(group: UserProcessGroup): boolean {
    const { kernel, gim, ipc } = this.supervisor;
    const far = gim.answerback(group.line);
    if (!far?.suits) {
      kernel.trace?.(
        "process-group",
        group.line,
        `The device manager tests the connection and finds ${far ? "the wrong kind of terminal" : "nobody there"}.`,
      );
      group.end(far ? "wrong-terminal" : "hangup");
      return false;
    }
    kernel.trace?.("process-group", group.line, "The device manager finds the connection proper and greets.");
    group.live = far.live;
    group.deviceChannel = ipc.createChannel(null, group.line, this.signalled, group);
    gim.attach(group.line, group.deviceChannel);
    gim.write(group.line, { kind: "greeting", line: far.line });
    return true;
  }

  private readonly signalled = (signal: DeviceSignal, group: UserProcessGroup): void => {
    if (signal.kind === "hangup") group.end("hangup");
    else this.onTyped(group, signal);
  };
}
