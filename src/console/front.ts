import type { ConsoleHandle } from "./companion.ts";

export interface Display {
  plain?: boolean;
  ascii?: boolean;
  bell?: boolean;
  colour?: boolean;
}

/** A console as the operator meets it: full-screen or plain. It is made before the engine boots. */
export interface Front {
  readonly handle: ConsoleHandle;
  open(): void;
  /** SIGINT has come. */
  interrupt(): void;
  /** Leaves the terminal as it was found. */
  close(): void;
}

/** How a front ends. */
export interface Host {
  quit(): void;
  crash(error: unknown): void;
}
