import { type Adapter, type Interfaces, reachableAdapters } from "./adapters.ts";
import { type Address, formatAddress, isLoopback } from "./address.ts";

/** What a header of 80 columns has room for beside the counts. */
const BADGE_WIDTH = 22;
const MOST_OFFERED = 3;

export interface Invitation {
  badge: string;
  rows: string[];
}

/** How callers come in by one kind of port. */
interface Way {
  option: string;
  name: string;
  lead: string;
  written(address: Address): string;
}

/** What to tell a class about a bound telnet port. */
export function invitation(bound: Address, interfaces?: Interfaces): Invitation {
  const written = ({ host, port }: Address): string => `telnet ${host} ${port}`;
  const way = { option: "--listen", name: "telnet", lead: "Callers type", written };
  const { badge, rows } = invite(bound, way, interfaces);
  return { badge: `telnet ${badge}`.length > BADGE_WIDTH ? badge : `telnet ${badge}`, rows };
}

/** What to tell a class about the callers' page. */
export function pageInvitation(bound: Address, interfaces?: Interfaces): Invitation {
  const written = (address: Address): string => `http://${formatAddress(address)}/`;
  return invite(bound, { option: "--serve", name: "the page", lead: "Callers open", written }, interfaces);
}

function invite({ host, port }: Address, way: Way, interfaces?: Interfaces): Invitation {
  const adapters = reachableAdapters(host, interfaces);
  const [first] = adapters;
  const likely = adapters.filter((adapter) => adapter === first || adapter.doubt === null);
  const offered = likely.slice(0, MOST_OFFERED);
  const others = adapters.filter((adapter) => !offered.includes(adapter));
  const rows = [
    `${way.lead}: ${offered.map((each) => way.written({ host: each.host, port })).join("  or  ")}`,
  ];
  if (first.doubt !== null) rows.push(`Other devices may not reach ${describe(first)}. Is Wi-Fi on?`);
  if (others.length > 0) rows.push(`Less likely: ${others.map(describe).join(", ")}.`);
  if (isLoopback(host))
    rows.push(`Only this machine can call; ${way.option} 0.0.0.0:${port} lets the room in.`);
  else if (isLoopback(first.host)) rows.push("This machine is on no network, so only it can call.");
  else rows.push(`Anyone who can reach this port can call, and ${way.name} is unencrypted.`);
  return { badge: formatAddress({ host: first.host, port }), rows };
}

function describe({ host, name, doubt }: Adapter): string {
  return `${host} (${[name, doubt].filter(Boolean).join(", ")})`;
}
