import { plural } from "../../text/printable.ts";

/** One place where a class is to be found. */
export interface ClassAddress {
  /** Of the page, with no code. */
  base: string;
  /** What the system calls the network adapter, if there is a choice of them. */
  adapter: string | null;
  /** Why other devices are unlikely to reach it, such as "a VPN". */
  doubt: string | null;
}

/** How a class's server stands on the network. */
export interface Network {
  /** At least one, the likeliest first. */
  addresses: readonly ClassAddress[];
  /** `private` listens to this machine alone. `offline` would let a network in, but the machine is on none. */
  access: "open" | "proxy" | "private" | "offline";
  otherDevices: number;
  /** Something has connected, if only this machine or a proxy on it. */
  isReached: boolean;
  /** Troubles that the server has seen. */
  warnings: readonly string[];
  remarks: readonly string[];
}

/** Whether the room can reach the class, and if that is in doubt what to try. */
export interface Reach {
  isWell: boolean;
  summary: string;
  advice: readonly string[];
}

/** The addresses of a class, and which of them is shown. The server answers on all of them alike. */
export class Addresses {
  private readonly read: () => Network;
  private readonly code: string;
  private picked: string | null = null;
  private toldBase: string;
  /** Each is told once, so that a trouble that comes and goes cannot flood the replies. */
  private readonly toldWarnings = new Set<string>();

  constructor(read: () => Network, code: string) {
    this.read = read;
    this.code = code;
    this.toldBase = this.shown.base;
  }

  get network(): Network {
    return this.read();
  }

  /** The one that was picked, for as long as the machine has it, and otherwise the likeliest. */
  get shown(): ClassAddress {
    const { addresses } = this.network;
    return addresses.find(({ base }) => base === this.picked) ?? (addresses[0] as ClassAddress);
  }

  /** What trainees open, with the code in it. */
  get url(): string {
    return this.urlOf(this.shown);
  }

  get reach(): Reach {
    const { access, otherDevices, isReached } = this.network;
    const trouble = (summary: string, ...advice: string[]): Reach => ({ isWell: false, summary, advice });
    const well = (summary: string): Reach => ({ isWell: true, summary, advice: [] });
    if (access === "private")
      return trouble("Only this machine can join.", "For the room, quit and add --lan.");
    if (access === "offline") {
      return trouble(
        "This machine is on no network, so only it can join.",
        "Join the Wi-Fi, or a phone's hotspot.",
      );
    }
    if (access === "proxy") {
      if (isReached) return well("The class has been reached.");
      return trouble(
        "Nothing has reached the class yet.",
        "Check that the proxy or tunnel leads to this machine.",
      );
    }
    if (otherDevices > 0) return well(`Reached by ${plural(otherDevices, "other device")}.`);
    return trouble(
      "No other device has reached it yet.",
      this.addressAdvice(),
      "Let Node.js through the firewall.",
      "On guest Wi-Fi, use a phone's hotspot.",
    );
  }

  urlOf({ base }: ClassAddress): string {
    return `${base}#${this.code}`;
  }

  pick({ base }: ClassAddress): void {
    this.picked = base;
    this.toldBase = base;
  }

  pickNext(): void {
    const { addresses } = this.network;
    const place = addresses.findIndex(({ base }) => base === this.shown.base);
    this.pick(addresses[(place + 1) % addresses.length] as ClassAddress);
  }

  /** What has happened since the last call that the instructor should be told unasked. */
  takeNews(): string[] {
    const { warnings } = this.network;
    const { base } = this.shown;
    const news = warnings.filter((warning) => !this.toldWarnings.has(warning));
    if (base !== this.toldBase) news.push(`This machine's address has changed. Join at ${this.url}`);
    for (const warning of warnings) this.toldWarnings.add(warning);
    this.toldBase = base;
    return news;
  }

  /** What the Join view says beside the link, for where there is no such view. */
  describe(): string[] {
    const { addresses, warnings, remarks } = this.network;
    const { shown, reach } = this;
    const others = addresses.filter(({ base }) => base !== shown.base);
    return [
      ...remarks,
      ...warnings,
      inOneRow(reach),
      ...others.map((other) => `Also at ${other.base} (${adapterLabel(other)})`),
      ...(others.length > 0 ? ["class address picks which one is shown."] : []),
      `Callers open ${shown.base}call`,
    ];
  }

  private addressAdvice(): string {
    const { doubt } = this.shown;
    if (doubt === null) return "Put phones on this Wi-Fi, with no VPN.";
    const hasBetter = this.network.addresses.some((address) => address.doubt === null);
    return `This address is ${doubt}. ${hasBetter ? "Try another." : "Is Wi-Fi on?"}`;
  }
}

export function adapterLabel({ adapter, doubt }: ClassAddress): string {
  return [adapter, doubt].filter(Boolean).join(", ");
}

export function inOneRow({ summary, advice }: Reach): string {
  return [summary, ...advice].join(" ");
}
