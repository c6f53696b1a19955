import type { Command } from "../commands/command.ts";
import type { Author, Controls } from "../commands/controls.ts";
import { interpret, perform } from "../commands/interpreter.ts";
import { SITE_COMMANDS } from "../commands/site-commands.ts";
import { EDITION } from "../commands/words.ts";
import { UserError } from "../text/user-error.ts";
import type { World } from "../world/world.ts";
import type { Input } from "./events.ts";

/** Whether a command has to be run again whenever the past is simulated. */
export function isInput({ changes, remembered }: Command): boolean {
  return changes === true || remembered === true;
}

/** Does to the world what a cue, a recording or the session's own past says. Returns why it was refused, or null. */
export function performInput(
  input: Input,
  world: World,
  controlsFor: (by: Author) => Controls,
): string | null {
  if ("live" in input) {
    world.site.liveCallers.perform(input.live);
    world.site.clock.advanceTo(world.now);
    return null;
  }
  try {
    // Inputs may come from someone else's file, so nothing runs that reaches outside the world.
    const call = interpret(input.command, SITE_COMMANDS);
    if (!call || !isInput(call.command)) throw new UserError("it is not a command that changes the site");
    call.words.edition = input.edition ?? EDITION;
    perform(call, world, controlsFor(input.by));
    return null;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return error.message;
  }
}
