import { networkReader } from "../../src/node/class-network.ts";
import { SocketBudget } from "../../src/node/socket-budget.ts";
import { Visitors } from "../../src/node/visitors.ts";

/** A network with one address, which the room has reached. */
export const networkAt = (base) => () => ({
  addresses: [{ base, adapter: null, doubt: null }],
  access: "open",
  otherDevices: 1,
  isReached: true,
  warnings: [],
  remarks: [],
});

/** Stands for `os.networkInterfaces`. Each adapter is given by its address, or by that and other fields. */
export const interfacesOf = (adapters) => () => {
  const usual = { family: "IPv4", internal: false, netmask: "255.255.255.0", mac: "a4:83:e7:01:02:03" };
  const entry = (given) => ({ ...usual, ...(typeof given === "string" ? { address: given } : given) });
  return Object.fromEntries(Object.entries(adapters).map(([name, given]) => [name, [entry(given)]]));
};

/** A server with no sockets, on a machine whose `adapters` a test can change. */
export function imitatedMachine(adapters, { host = "0.0.0.0", url } = {}) {
  const machine = { adapters, visitors: new Visitors(() => new Set(Object.values(machine.adapters))) };
  const served = {
    address: { host, port: 1967 },
    visitors: machine.visitors,
    budget: new SocketBudget(1024),
  };
  let now = 0;
  const timers = { now: () => (now += 60_000) };
  const interfaces = () => interfacesOf(machine.adapters)();
  return Object.assign(machine, { network: networkReader(served, { url, remarks: [], timers, interfaces }) });
}
