import { ownAddresses } from "./adapters.ts";
import { isLoopback } from "./address.ts";

/** A flood from many addresses must not fill the memory. */
const MOST_COUNTED = 10_000;

/** Who has reached a server, for telling a network that keeps devices out from a class that has not yet tried. */
export class Visitors {
  private readonly devices = new Set<string>();
  private readonly ownAddresses: () => ReadonlySet<string>;
  private hasAny = false;
  private droppedFor: string | null = null;

  constructor(own: () => ReadonlySet<string> = ownAddresses) {
    this.ownAddresses = own;
  }

  /** Devices other than this machine. Those behind one router or proxy count as one. */
  get otherDevices(): number {
    return this.devices.size;
  }

  /** Something has connected, if only this machine or a proxy on it. */
  get isReached(): boolean {
    return this.hasAny;
  }

  /** A WebSocket's request came without its upgrade, and none from that address has come whole since. */
  get isUpgradeDropped(): boolean {
    return this.droppedFor !== null;
  }

  connected(from = ""): void {
    // A server on every IPv6 address sees IPv4 clients in this form.
    const address = from.replace(/^::ffff:/, "");
    this.hasAny = true;
    if (address === "" || isLoopback(address) || this.devices.has(address)) return;
    if (this.devices.size < MOST_COUNTED && !this.ownAddresses().has(address)) this.devices.add(address);
  }

  lostUpgrade(from = ""): void {
    this.droppedFor = from;
  }

  upgraded(from = ""): void {
    if (this.droppedFor === from) this.droppedFor = null;
  }
}
