import { type NetworkInterfaceInfo, networkInterfaces } from "node:os";

/** One of this machine's addresses. */
export interface Adapter {
  host: string;
  /** What the system calls the adapter. Null for a host that the user named. */
  name: string | null;
  /** Why other devices are unlikely to reach it, such as "a VPN". Null if they should. */
  doubt: string | null;
}

export type Interfaces = () => NodeJS.Dict<NetworkInterfaceInfo[]>;

const WIFI_NAME = /^(wl|wi-?fi|wireless)/i;
const WIRED_NAME = /^(en|eth|em\d)/i;
const VPN_NAME =
  /^(u?tun|tap|ppp|wg|ipsec|zt|gpd|cscotun|ham\d)|vpn|wireguard|tailscale|zerotier|nordlynx|mullvad|proton|warp|hamachi|anyconnect|globalprotect|forti/i;
/** Windows calls the adapters of Cisco, GlobalProtect, Fortinet and OpenVPN just "Ethernet 2". A tunnel has all zeros. */
const VPN_MAC = /^(00:05:9a|02:50:41|00:09:0f|00:ff:|00:00:00:00:00:00)/i;
/** A Hyper-V switch that is called external carries the machine's real network. */
const VIRTUAL_NAME =
  /^(docker|br-|veth(?!ernet.*external)|virbr|vmnet|vboxnet|vnic|bridge1\d\d|lx[cd]br|incusbr|cni|podman|flannel)|wsl|virtualbox|vmware|loopback/i;
/** Those of Hyper-V and WSL, VirtualBox's and VMware's host adapters, and Docker. */
const VIRTUAL_MAC = /^(00:15:5d|0a:00:27|00:50:56:c0|02:42:)/i;

/** The kinds of adapter, with the likeliest to reach a room of phones first. */
const DOUBTS = {
  wifi: null,
  wired: null,
  unknown: null,
  virtual: "a virtual network",
  vpn: "a VPN",
  selfAssigned: "self-assigned",
};
type Kind = keyof typeof DOUBTS;
const KINDS = Object.keys(DOUBTS);

function kindOf(name: string, { address, mac, netmask }: NetworkInterfaceInfo): Kind {
  if (address.startsWith("169.254.")) return "selfAssigned";
  if (WIFI_NAME.test(name)) return "wifi";
  if (VIRTUAL_NAME.test(name) || VIRTUAL_MAC.test(mac)) return "virtual";
  if (VPN_NAME.test(name) || VPN_MAC.test(mac)) return "vpn";
  // An address with no neighbours is a tunnel's, unless it is on a cloud server's only adapter.
  if (netmask === "255.255.255.255" && !/^(eth\d|en[ops])/.test(name)) return "vpn";
  return WIRED_NAME.test(name) ? "wired" : "unknown";
}

/** Empty where the system will not say, as on Android. */
function listAddresses(interfaces: Interfaces): { name: string; info: NetworkInterfaceInfo }[] {
  try {
    return Object.entries(interfaces()).flatMap(([name, all = []]) => all.map((info) => ({ name, info })));
  } catch {
    return [];
  }
}

/** Where a server that listens on `bound` can be called, the likeliest first. Nobody can call 0.0.0.0 itself. */
export function reachableAdapters(
  bound: string,
  interfaces: Interfaces = networkInterfaces,
): [Adapter, ...Adapter[]] {
  if (bound !== "0.0.0.0" && bound !== "::") return [{ host: bound, name: null, doubt: null }];
  const [first = { host: "127.0.0.1", name: null, doubt: null }, ...others] = listAddresses(interfaces)
    .filter(({ info }) => !info.internal && info.family === "IPv4")
    .map(({ name, info }) => ({ host: info.address, name, kind: kindOf(name, info) }))
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
    .map(({ host, name, kind }): Adapter => ({ host, name, doubt: DOUBTS[kind] }));
  return [first, ...others];
}

export function ownAddresses(interfaces: Interfaces = networkInterfaces): Set<string> {
  return new Set(listAddresses(interfaces).map(({ info }) => info.address));
}
