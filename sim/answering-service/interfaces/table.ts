import { dedicatedDataSet } from "./dedicated-data-set.ts";
import { dedicatedDirect } from "./dedicated-direct.ts";
import type { InterfaceModule } from "./interface-module.ts";
import { switched } from "./switched.ts";

/** A line type's `connection` picks its module here. A new kind of connection is one more entry. */
export const INTERFACE_MODULES: Record<string, InterfaceModule> = {
  switched,
  "dedicated-data-set": dedicatedDataSet,
  "dedicated-direct": dedicatedDirect,
};

export function interfaceModule(connection: string): InterfaceModule {
  const module = INTERFACE_MODULES[connection];
  if (module === undefined) throw new RangeError(`No interface module serves ${connection} lines`);
  return module;
}
