import { Timer } from "../kernel/clock.ts";
import { assertInUse, type Reusable } from "../kernel/pool.ts";
import type { Ending, LineId, Millis } from "../vocabulary.ts";
import type { DeviceSignal } from "./interrupt-handler.ts";
import { blankChannel, type EventChannel } from "./ipc.ts";
import { NOBODY, OPERATOR_LINE, type ProcessId } from "./reserver.ts";
import type { Supervisor } from "./supervisor.ts";

/** The processes that serve one user. Its Overseer is `end`: the one way out, whatever the reason. */
export class UserProcessGroup extends Timer implements Reusable {
  isSpare = false;
  id: ProcessId = NOBODY;
  line: LineId = OPERATOR_LINE;
  user: string | null = null;
  live = false;
  loggedInAt: Millis = 0;
  stalled = false;
  ended = false;
  readonly returnChannel: EventChannel = blankChannel();
  readonly deviceChannel: EventChannel<DeviceSignal> = blankChannel();
  private readonly supervisor: Supervisor;

  constructor(supervisor: Supervisor) {
    super();
    this.supervisor = supervisor;
  }

  /** Makes it a new group, with nobody logged in. */
  begin(id: ProcessId, line: LineId, stalled: boolean): void {
    this.id = id;
    this.line = line;
    this.user = null;
    this.live = false;
    this.loggedInAt = 0;
    this.stalled = stalled;
    this.ended = false;
  }

  /** Only then may it type on the line. */
  get hasLine(): boolean {
    assertInUse(this);
    return this.supervisor.reserver.owner(this.line) === this.id;
  }

  /** Its timer is the login time limit, and after login the time allotment. */
  timeUp(): void {
    this.end(this.user === null ? "login-timeout" : "allotment");
  }

  /** Types a message from the operator on the user's terminal. */
  tell(text: string): void {
    if (!this.hasLine) return;
    const { kernel, gim } = this.supervisor;
    kernel.trace?.(
      "process-group",
      this.line,
      `Process group ${this.id} types a message on the terminal.`,
      "message",
      { text },
    );
    kernel.emit({ kind: "message", time: kernel.clock.now, line: this.line, text });
    gim.write(this.line, { kind: "message", text });
  }

  end(ending: Ending): void {
    assertInUse(this);
    if (this.ended) return;
    this.ended = true;
    const { kernel, gim, ipc, reserver, processor } = this.supervisor;
    const { line, user } = this;
    const time = kernel.clock.now;
    this.cancel();
    kernel.trace?.(
      "process-group",
      line,
      `${line === OPERATOR_LINE ? "The operator's process" : "Process"} group ${this.id} ends (${ending}) and sends its return signal.`,
      "group-ends",
      { ending },
    );
    if (line === OPERATOR_LINE) {
      if (user !== null) kernel.emit({ kind: "operator", time, loggedIn: false });
    } else {
      gim.attach(line, null);
      kernel.emit({ kind: "logout", time, line, user, ending });
      if (user !== null) processor?.userLeft(line);
      if (this.hasLine) gim.write(line, { kind: "logged-out", ending });
    }
    ipc.destroyChannel(this.deviceChannel);
    reserver.deallocate(line, this.id);
    ipc.wakeup(this.returnChannel, undefined);
  }
}
