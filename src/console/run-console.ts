import type { Engine } from "../session/engine.ts";
import { UserError } from "../text/user-error.ts";
import type { Companion } from "./companion.ts";

export interface Display {
  plain?: boolean;
  ascii?: boolean;
  bell?: boolean;
}

/** Boots the engine and runs a console over it until the operator leaves. */
export async function runConsole(
  _engine: Engine,
  _companions: Companion[],
  _display: Display,
): Promise<void> {
  throw new UserError("this build has no console; use gioc run");
}
