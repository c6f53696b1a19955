import { type NetworkInterfaceInfo, networkInterfaces } from "node:os";
import type { Address } from "./address.ts";

/** What to tell a class about a bound address. Nobody can call 0.0.0.0, so the machine's own are named. */
export function invitation(
  { host, port }: Address,
  interfaces: () => NodeJS.Dict<NetworkInterfaceInfo[]> = networkInterfaces,
): string[] {
  const own = (): string[] =>
    Object.values(interfaces())
      .flatMap((addresses) => addresses ?? [])
      .filter(({ internal, family }) => !internal && family === "IPv4")
      .map(({ address }) => address);
  const hosts = host === "0.0.0.0" || host === "::" ? [...own(), "127.0.0.1"].slice(0, 3) : [host];
  return [
    `Callers type: ${hosts.map((each) => `telnet ${each} ${port}`).join("  or  ")}`,
    host === "::1" || host.startsWith("127.")
      ? `Only this machine can call; --listen 0.0.0.0:${port} lets the room in.`
      : "Anyone who can reach this port can call, and telnet is unencrypted.",
  ];
}
