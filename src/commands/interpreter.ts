import type { Session } from "../session/session.ts";
import type { Work } from "../session/work.ts";
import type { World } from "../session/world.ts";
import { quoted } from "../text/printable.ts";
import { nearest } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";
import type { Command, Result } from "./command.ts";
import { COMMANDS } from "./table.ts";
import { keyword, Words } from "./words.ts";

export interface CommandCall {
  command: Command;
  /** Its arguments, not yet read. */
  words: Words;
}

/** Finds the command that a line calls for; null if the line is blank or a comment. */
export function interpret(text: string): CommandCall | null {
  const words = new Words(text);
  if (words.left === 0) return null;
  const prefix = words.accept("sim") ? "sim " : "";
  const word = words.take("an instructor's command (help sim lists them)");
  const wanted = keyword(prefix + word);
  const command = COMMANDS.find(({ name, short }) => keyword(name) === wanted || short === wanted);
  if (command && words.left === 1 && /^--?h(elp)?$/i.test(words.peek() ?? "") && !words.nextIsQuoted)
    return interpret(`help ${command.name}`);
  if (command) return { command, words };
  const guess = guessCommand(prefix, word);
  throw new UserError(
    `${quoted(word)} is not a ${prefix}command; ${guess ? `did you mean ${guess}?` : `help ${prefix}lists them`}`,
  );
}

function guessCommand(prefix: string, word: string): string | null {
  const all = COMMANDS.flatMap(({ name, short }) => (short && short !== "?" ? [name, short] : [name]));
  const sim = all.filter((name) => name.startsWith("sim ")).map((name) => name.slice(4));
  if (!prefix && /^:?q!?$/i.test(word)) return "quit";
  const ofSim = nearest(word, sim);
  if (prefix || (ofSim && keyword(ofSim) === keyword(word))) return ofSim && `sim ${ofSim}`;
  return nearest(word, ["sim", ...all]);
}

/** Runs a command up to the point where it only waits. */
export function perform(
  { command, words }: CommandCall,
  world: World,
  session: Session,
): Result | Work<Result> {
  const { clock, operator, supervisor } = world.site;
  const { needs } = command;
  if (supervisor.systemControl.phase === "down") {
    if (needs === "operator" || needs === "system") {
      throw new UserError("the system is down; type quit to leave, or sim rewind 10m to go back");
    }
  } else if (!operator.loggedIn && (needs === "operator" || needs === "records")) {
    throw new UserError("the operator is logged out; type login");
  }
  clock.beginCause();
  const outcome = command.run(words, world, session);
  // Timers set for this very instant run too, as they do before the next input when the clock has gone back.
  clock.advanceTo(clock.now);
  return outcome;
}
