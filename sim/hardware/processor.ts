import type { Workload } from "../configuration.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { LineId, Millis } from "../vocabulary.ts";

/** A mean response time at which users begin to complain. */
export const SLOW: Millis = 5000;

/** Mean value analysis: a request finds as many ahead of it as wait, on average, with one user fewer. */
function withOneMore({ think, service }: Workload, speed: number, others: number, theirs: Millis): Millis {
  const ahead = (others * theirs) / (theirs + think);
  return (service / speed) * (1 + ahead);
}

/** The most users, up to `limit`, who can be logged in before the response is slow. */
export function usersCarried(workload: Workload, speed: number, limit: number): number {
  let response = 0;
  for (let users = 0; users < limit; users++) {
    response = withOneMore(workload, speed, users, response);
    if (Math.round(response) >= SLOW) return users;
  }
  return limit;
}

/**
 * The one processor that all users share, as a finite-source queue: each user thinks, and then waits a turn.
 * Interactions are not simulated. The mean response time is worked out from the number logged in.
 */
export class Processor {
  users = 0;
  speed = 1;
  onChange: (() => void) | null = null;
  private readonly kernel: Kernel;
  private readonly workload: Workload;
  /** By number of users, at the present speed, as far as has been needed. */
  private responses = [0];

  constructor(kernel: Kernel, workload: Workload) {
    this.kernel = kernel;
    this.workload = workload;
  }

  /** With nobody logged in, what the first user would get. */
  get response(): Millis {
    return this.responseWith(this.users);
  }

  responseWith(users: number): Millis {
    const { responses, workload } = this;
    const wanted = Math.max(1, users);
    for (let others = responses.length - 1; others < wanted; others++) {
      responses.push(withOneMore(workload, this.speed, others, responses[others] as number));
    }
    return Math.round(responses[wanted] as number);
  }

  start(): void {
    this.changed(null);
  }

  userCame(line: LineId): void {
    this.users++;
    this.changed(line);
  }

  userLeft(line: LineId): void {
    this.users--;
    this.changed(line);
  }

  /** 1 is the speed that the site describes. */
  setSpeed(speed: number): void {
    if (speed === this.speed) return;
    this.speed = speed;
    this.responses = [0];
    this.changed(null);
  }

  private changed(line: LineId | null): void {
    const { kernel, users, speed, response } = this;
    kernel.trace?.(
      "processor",
      line,
      `With ${users} logged in${speed === 1 ? "" : ` and ${speed} times its speed`}, the processor's mean response time is ${(response / 1000).toFixed(2)} s.`,
    );
    kernel.emit({ kind: "response", time: kernel.clock.now, users, speed, response });
    this.onChange?.();
  }
}
