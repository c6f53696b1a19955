import type { Clock } from "./clock.ts";
import type { Events } from "./events.ts";

/** What every module of a site shares. */
export interface Kernel extends Events {
  readonly clock: Clock;
  readonly seed: number;
}
