import type { Kernel } from "../kernel/kernel.ts";
import type { LineId } from "../vocabulary.ts";
import type { WaitCoordinator } from "./wait-coordinator.ts";

/** One procedure can serve many channels, since it is told the line that the channel was created for. */
export type Handler<Message> = (message: Message, line: LineId) => void;

export interface EventChannel<Message = void> {
  /** How the trace names it; null for a channel inside a user-process-group, which it leaves out. */
  name: string | null;
  line: LineId | null;
  /** Where its process waits; null for a process that is always ready. */
  waiter: WaitCoordinator | null;
  /** Null once it is destroyed. */
  handler: Handler<Message> | null;
  /** How often it has been created, since a process group uses the same two for one user after another. */
  generation: number;
}

interface Wakeup<Message> {
  channel: EventChannel<Message>;
  generation: number;
  message: Message;
}

/** Room for a channel, which is as good as destroyed until one is created in it. */
export function blankChannel<Message = void>(): EventChannel<Message> {
  return { name: null, line: null, waiter: null, handler: null, generation: 0 };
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
    handler: Handler<Message>,
    waiter: WaitCoordinator | null = null,
    channel: EventChannel<Message> = blankChannel(),
  ): EventChannel<Message> {
    if (channel.handler !== null) throw new Error("A channel is created in the room of one that is in use");
    this.channelCount++;
    channel.name = name;
    channel.line = line;
    channel.waiter = waiter;
    channel.handler = handler;
    channel.generation++;
    return channel;
  }

  /** Wakeups that are still on their way to the channel are lost. */
  destroyChannel(channel: EventChannel<never>): void {
    if (channel.handler === null) return;
    this.channelCount--;
    channel.handler = null;
  }

  wakeup<Message>(channel: EventChannel<Message>, message: Message): void {
    this.kernel.clock.soon(this.deliver, { channel, generation: channel.generation, message });
  }

  private readonly deliver = <Message>(wakeup: Wakeup<Message>): void => {
    const { channel, generation, message } = wakeup;
    if (channel.generation !== generation) throw new Error("A stale wakeup has reached a later channel");
    const { name, line, waiter, handler } = channel;
    const { trace } = this.kernel;
    if (handler === null) {
      if (name) trace?.("ipc", line, `The ${name} channel has been destroyed, so the wakeup is lost.`);
    } else if (waiter?.waiting === false) {
      waiter.keep(() => this.deliver(wakeup));
    } else {
      if (name)
        trace?.(
          "ipc",
          line,
          `${waiter ? `The Wait Coordinator wakes ${waiter.process}; ` : ""}IPC calls the procedure bound to the ${name} channel.`,
          waiter ? "wakeup" : "wake-operator",
          { channel: name },
        );
      handler(message, line as LineId);
    }
  };
}
