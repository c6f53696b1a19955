import type { Kernel } from "../kernel/kernel.ts";
import type { LineId } from "../vocabulary.ts";

export interface EventChannel<Message = void> {
  /** How the trace names it; null for a channel inside a user-process-group, which it leaves out. */
  readonly name: string | null;
  readonly line: LineId | null;
  handler: ((message: Message) => void) | null;
}

/** The Interprocess Communication Facility. It does the dispatching, so no process needs to. */
export class Ipc {
  channelCount = 0;
  private readonly kernel: Kernel;

  constructor(kernel: Kernel) {
    this.kernel = kernel;
  }

  createChannel<Message = void>(
    name: string | null,
    line: LineId | null,
    handler: (message: Message) => void,
  ): EventChannel<Message> {
    this.channelCount++;
    return { name, line, handler };
  }

  /** Wakeups that are still on their way to the channel are lost. */
  destroyChannel(channel: EventChannel<never>): void {
    if (channel.handler !== null) this.channelCount--;
    channel.handler = null;
  }

  wakeup<Message>(channel: EventChannel<Message>, message: Message): void {
    this.kernel.clock.soon(() => {
      const { name, line, handler } = channel;
      if (handler === null) return;
      if (name) this.kernel.trace?.("ipc", line, `IPC calls the procedure bound to the ${name} channel.`);
      handler(message);
    });
  }
}
