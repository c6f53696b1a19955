import { Timer } from "../kernel/clock.ts";
import type { Ending, LineId, Millis } from "../vocabulary.ts";
import type { DeviceSignal } from "./interrupt-handler.ts";
import type { EventChannel } from "./ipc.ts";
import { NOBODY, OPERATOR_LINE, type ProcessId } from "./reserver.ts";
import type { Supervisor } from "./supervisor.ts";

/** The processes that serve one user. Its Overseer is `end`: the one way out, whatever the reason. */
export class UserProcessGroup extends Timer {
  id: ProcessId = NOBODY;
  line: LineId = OPERATOR_LINE;
  user: string | null = null;
  live = false;
  loggedInAt: Millis = 0;
  ended = false;
  returnChannel: EventChannel | null = null;
  deviceChannel: EventChannel<DeviceSignal> | null = null;
  private readonly supervisor: Supervisor;

  constructor(supervisor: Supervisor) {
    super();
    this.supervisor = supervisor;
  }

  /** Makes this entry of the process table a new group. Whoever keeps one for later must check its `id`. */
  begin(id: ProcessId, line: LineId): void {
    this.id = id;
    this.line = line;
    this.user = null;
    this.live = false;
    this.ended = false;
    this.returnChannel = null;
    this.deviceChannel = null;
  }

  /** Its timer is the login time limit, and after login the time allotment. */
  timeUp(): void {
    this.end(this.user === null ? "login-timeout" : "allotment");
  }

  /** Types a message from the operator on the user's terminal. */
  tell(text: string): void {
    const { kernel, gim } = this.supervisor;
    kernel.emit({ kind: "message", time: kernel.clock.now, line: this.line, text });
    gim.write(this.line, { kind: "message", text });
  }

  end(ending: Ending): void {
    if (this.ended) return;
    this.ended = true;
    const { kernel, gim, ipc, reserver } = this.supervisor;
    const { line, user } = this;
    const time = kernel.clock.now;
    this.cancel();
    kernel.trace?.(
      "process-group",
      line,
      `Process group ${this.id} ends (${ending}) and sends its return signal.`,
    );
    if (line === OPERATOR_LINE) {
      kernel.emit({ kind: "operator", time, loggedIn: false });
    } else {
      gim.attach(line, null);
      kernel.emit({ kind: "logout", time, line, user, ending });
      gim.write(line, { kind: "logged-out", ending });
    }
    if (this.deviceChannel) ipc.destroyChannel(this.deviceChannel);
    reserver.deallocate(line, this.id);
    if (this.returnChannel) ipc.wakeup(this.returnChannel, undefined);
  }
}
