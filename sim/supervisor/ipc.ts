import type { Kernel } from "../kernel/kernel.ts";
import type { LineId } from "../vocabulary.ts";

/** One procedure can serve many channels, since it is given the subject that the channel was created with. */
export type Handler<Message, Subject> = (message: Message, subject: Subject) => void;

export interface EventChannel<Message = void> {
  /** How the trace names it; null for a channel inside a user-process-group, which it leaves out. */
  name: string | null;
  line: LineId | null;
  handler: Handler<Message, never> | null;
  subject: unknown;
  /** How often this entry of the channel table has been given up. */
  generation: number;
}

/** The Interprocess Communication Facility. It does the dispatching, so no process needs to. */
export class Ipc {
  channelCount = 0;
  private readonly kernel: Kernel;
  private readonly spare: EventChannel<never>[] = [];

  constructor(kernel: Kernel) {
    this.kernel = kernel;
  }

  createChannel<Message = void, Subject = undefined>(
    name: string | null,
    line: LineId | null,
    handler: Handler<Message, Subject>,
    subject?: Subject,
  ): EventChannel<Message> {
    const channel = (this.spare.pop() as EventChannel<Message> | undefined) ?? {
      name,
      line,
      handler,
      subject,
      generation: 0,
    };
    channel.subject = subject;
    channel.name = name;
    channel.line = line;
    channel.handler = handler;
    this.channelCount++;
    return channel;
  }

  /** Wakeups that are still on their way to the channel are lost. Forget it afterwards: its entry is used again. */
  destroyChannel(channel: EventChannel<never>): void {
    if (channel.handler === null) return;
    this.channelCount--;
    channel.handler = null;
    channel.generation++;
    this.spare.push(channel);
  }

  wakeup<Message>(channel: EventChannel<Message>, message: Message): void {
    const { generation } = channel;
    this.kernel.clock.soon(() => {
      const { name, line, handler } = channel;
      if (handler === null || channel.generation !== generation) return;
      if (name) this.kernel.trace?.("ipc", line, `IPC calls the procedure bound to the ${name} channel.`);
      handler(message, channel.subject as never);
    });
  }
}
