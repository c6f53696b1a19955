import { expect, test } from "vitest";
import { reachableAdapters } from "../../src/node/adapters.ts";
import { invitation, pageInvitation } from "../../src/node/invitation.ts";
import { interfacesOf } from "../classroom/networks.ts";

const ROOM = "10.20.3.4";
const OTHER = "192.168.56.1";

test.each([
  ["vEthernet (WSL (Hyper-V firewall))", OTHER, "a virtual network"],
  ["vEthernet (Default Switch)", OTHER, "a virtual network"],
  ["VMware Network Adapter VMnet8", OTHER, "a virtual network"],
  ["Ethernet 3", { address: OTHER, mac: "0a:00:27:00:00:0c" }, "a virtual network"],
  ["docker0", OTHER, "a virtual network"],
  ["br-5f1c2a", OTHER, "a virtual network"],
  ["bridge100", OTHER, "a virtual network"],
  ["utun4", OTHER, "a VPN"],
  ["wg0", OTHER, "a VPN"],
  ["Tailscale", "100.101.1.2", "a VPN"],
  ["OpenVPN TAP-Windows6", OTHER, "a VPN"],
  ["Ethernet 2", { address: OTHER, mac: "00:05:9A:3C:7A:00" }, "a VPN"],
  ["Campus", { address: OTHER, netmask: "255.255.255.255" }, "a VPN"],
  ["office", { address: OTHER, mac: "00:00:00:00:00:00" }, "a VPN"],
  ["Ethernet 4", "169.254.10.9", "self-assigned"],
  ["Wi-Fi 2", "169.254.10.9", "self-assigned"],
])("%s, listed first as %j, comes after the room's network, as %s", (name, given, doubt) => {
  for (const real of ["Wi-Fi", "WLAN", "wlp3s0", "en0", "Ethernet", "vEthernet (External)", "イーサネット"]) {
    expect(reachableAdapters("0.0.0.0", interfacesOf({ [name]: given, [real]: ROOM }))).toMatchObject([
      { host: ROOM, name: real, doubt: null },
      { name, doubt },
    ]);
  }
});

test("Wi-Fi comes before a cable, and loopback and IPv6 are left out", () => {
  const interfaces = interfacesOf({
    lo: { address: "127.0.0.1", internal: true },
    eth0: OTHER,
    wlan1: { address: "fe80::1", family: "IPv6" },
    wlan0: ROOM,
  });
  expect(reachableAdapters("::", interfaces).map(({ host }) => host)).toEqual([ROOM, OTHER]);
});

test("a system that will not list its adapters is taken to be on no network", () => {
  const refuse = () => {
    throw new Error("uv_interface_addresses returned Unknown system error 13");
  };
  expect(invitation({ host: "0.0.0.0", port: 23 }, refuse).rows).toEqual([
    "Callers type: telnet 127.0.0.1 23",
    expect.stringContaining("on no network"),
  ]);
});

test.each([
  [invitation, `Callers type: telnet ${ROOM} 23`],
  [pageInvitation, `Callers open: http://${ROOM}:23/`],
])("callers are given the likeliest address, and the others are named: %#", (invite, first) => {
  const bound = { host: "0.0.0.0", port: 23 };
  const unlikely = { tun0: "10.8.0.2", docker0: "172.17.0.1", eth0: "169.254.1.1" };
  const { badge, rows } = invite(bound, interfacesOf({ ...unlikely, wlan0: ROOM }));
  expect([badge, ...rows.slice(0, 2)]).toEqual([
    expect.stringContaining(ROOM),
    first,
    expect.stringMatching(/^Less likely: 172.17.0.1 .*10.8.0.2 \(tun0, a VPN\), 169.254.1.1/),
  ]);
  expect(invite(bound, interfacesOf(unlikely)).rows[1]).toContain("may not reach 172.17.0.1");
});
