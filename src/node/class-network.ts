import type { ClassAddress, Network } from "../classroom/instructor/addresses.ts";
import type { Timers } from "../platform/timers.ts";
import { SECOND } from "../text/duration.ts";
import { type Interfaces, reachableAdapters } from "./adapters.ts";
import { type Address, formatAddress, isLoopback } from "./address.ts";
import type { SocketBudget } from "./socket-budget.ts";
import type { Visitors } from "./visitors.ts";

/** A laptop can join another network while the class is open. Asking is too slow on Windows for every frame. */
const READ_ADAPTERS_EVERY = 3 * SECOND;
const UPGRADE_DROPPED =
  "A proxy is dropping WebSocket upgrades, so the page opens but cannot join. Have it pass them on.";

export interface Served {
  address: Address;
  visitors: Visitors;
  budget: SocketBudget;
}

export interface NetworkOptions {
  /** Where a proxy stands. */
  url?: string;
  remarks: readonly string[];
  timers: Pick<Timers, "now">;
  interfaces?: Interfaces;
}

/** Gives a function that tells how a class's server stands on the network now. */
export function networkReader(
  { address, visitors, budget }: Served,
  { url, remarks, timers, interfaces }: NetworkOptions,
): () => Network {
  const readAddresses = (): ClassAddress[] => {
    if (url) return [{ base: url, adapter: null, doubt: null }];
    return reachableAdapters(address.host, interfaces).map(({ host, name, doubt }) => ({
      base: `http://${formatAddress({ host, port: address.port })}/`,
      adapter: name,
      doubt,
    }));
  };
  let addresses = readAddresses();
  let readAt = timers.now();
  const access = (): Network["access"] => {
    if (url) return "proxy";
    if (isLoopback(address.host)) return "private";
    return addresses.every(({ base }) => isLoopback(new URL(base).hostname)) ? "offline" : "open";
  };

  return () => {
    if (timers.now() - readAt >= READ_ADAPTERS_EVERY) {
      addresses = readAddresses();
      readAt = timers.now();
    }
    const warnings = [budget.warning, visitors.isUpgradeDropped ? UPGRADE_DROPPED : null];
    return {
      addresses,
      access: access(),
      otherDevices: visitors.otherDevices,
      isReached: visitors.isReached,
      warnings: warnings.filter((warning) => warning !== null),
      remarks,
    };
  };
}
