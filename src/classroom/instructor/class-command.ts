import type { Command, Result } from "../../commands/command.ts";
import { UserError } from "../../text/user-error.ts";
import type { Host } from "../host/host.ts";

export type ClassCommand = Omit<Command, "needs" | "examples"> & Partial<Pick<Command, "examples">>;

/** A class goes on whatever the state of the instructor's own site. */
export function classCommand(command: ClassCommand): Command {
  return { needs: "nothing", examples: [], ...command };
}

/** Call it before a command changes the class, since a change that cannot be stored would reach no seat. */
export function checkStore({ store }: Host): void {
  if (store.flush() && store.trouble === null) return;
  throw new UserError(
    `nothing can be stored in ${store.folder.path} (${store.trouble}); make room there, then try again`,
  );
}

/** Checks that the change can be stored, and has it written before the reply is shown. */
export function changing(host: Host, change: () => string[]): Result {
  checkStore(host);
  const rows = change();
  host.store.flush();
  return { rows };
}

export const STOPPED: Result = { rows: ["Stopped, with nothing changed."] };
