import type { Typed } from "../vocabulary.ts";
import type { DeviceSignal } from "./interrupt-handler.ts";
import type { Supervisor } from "./supervisor.ts";
import type { UserProcessGroup } from "./user-process-group.ts";

/**
 * The Device Manager Process of a new group: tests the connection, greets the caller, and passes on
 * what is typed. If the connection is not proper it ends the group and returns false.
 */
export function attachDevice(
  { kernel, gim, ipc }: Supervisor,
  group: UserProcessGroup,
  onTyped: (typed: Typed) => void,
): boolean {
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
  group.deviceChannel = ipc.createChannel<DeviceSignal>(null, group.line, (signal) => {
    if (signal.kind === "hangup") group.end("hangup");
    else onTyped(signal);
  });
  gim.attach(group.line, group.deviceChannel);
  gim.write(group.line, { kind: "greeting", line: far.line });
  return true;
}
