import { sameTerminal } from "../hardware/terminals.ts";
import type { LineId, Typed } from "../vocabulary.ts";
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
    const { line } = group;
    const far = gim.answerback(line);
    if (far === null) {
      kernel.trace?.(
        "process-group",
        line,
        "The device manager tests the connection and finds nobody there.",
      );
      group.end("hangup");
      return false;
    }
    if (!sameTerminal(far.model, far.meantFor)) {
      kernel.trace?.(
        "process-group",
        line,
        `The device manager finds the wrong kind of terminal: ${far.model}, not ${far.meantFor}.`,
      );
      group.end("wrong-terminal");
      return false;
    }
    kernel.trace?.(
      "process-group",
      line,
      `The device manager finds the proper terminal (${far.meantFor}) and greets.`,
      "greet",
    );
    group.live = far.live;
    ipc.createChannel(null, line, this.signalled, null, group.deviceChannel);
    gim.attach(line, group.deviceChannel);
    gim.write(line, { kind: "greeting", line: far.name });
    return true;
  }

  private readonly signalled = (signal: DeviceSignal, line: LineId): void => {
    const group = this.supervisor.processControl.groupOn(line) as UserProcessGroup;
    if (signal.kind === "hangup") group.end("hangup");
    else this.onTyped(group, signal);
  };
}
