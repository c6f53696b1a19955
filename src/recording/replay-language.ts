import type { Command, Result } from "../commands/command.ts";
import { type Assistance, assistIn, recognise } from "../commands/completion.ts";
import type { Vocabulary } from "../commands/controls.ts";
import { interpret } from "../commands/interpreter.ts";
import { memberName } from "../commands/suggestions.ts";
import { CommandTable } from "../commands/table.ts";
import { UserError } from "../text/user-error.ts";
import type { Work } from "../world/work.ts";
import type { Replay } from "./replay.ts";
import { type ReplayCommand, replayCommands } from "./replay-commands.ts";

/**
 * What can be typed at a replay. Its table has the running site's commands too, so that they are refused by
 * name, and recognised when their recorded replies are shown.
 */
export class ReplayLanguage {
  private readonly replay: Replay;
  private readonly own: readonly ReplayCommand[];
  private readonly table: CommandTable;

  constructor(replay: Replay, site: Vocabulary) {
    const own = replayCommands(replay);
    const others = site.commands.filter(({ name }) => !own.some((command) => command.name === name));
    this.replay = replay;
    this.own = own;
    this.table = new CommandTable({ commands: own }, { commands: others, topics: site.topics });
  }

  /** Null for a blank line or a comment. It throws UserError. */
  *run(text: string): Work<Result | null> {
    const call = interpret(this.withoutSpareSim(text), this.table, this.isOwn);
    if (call === null) return null;
    const { command, words } = call;
    if (!this.isOwn(command)) {
      throw new UserError(
        `${command.name} needs a running site, and this is a replay; see help, or carry the recording on`,
      );
    }
    const outcome = command.run(words);
    return "rows" in outcome ? outcome : yield* outcome;
  }

  assist(text: string): Assistance {
    const { lineNames, typeNames } = this.replay.directory;
    return assistIn(this.withoutSpareSim(text), {
      vocabulary: this.table,
      allowed: this.isOwn,
      names: () => ({ lines: lineNames, types: typeNames, users: [], operators: [] }),
    });
  }

  private readonly isOwn = (command: Command): command is ReplayCommand =>
    this.own.some((own) => own === command);

  /** A replay takes `sim seek` for `seek`. The word is blanked, so that completion finds the others in place. */
  private withoutSpareSim(text: string): string {
    const blanked = text.replace(/^[\s,]*sim(?=[\s,])/i, (word) => " ".repeat(word.length));
    if (blanked === text || recognise(text, this.table) !== null) return text;
    const command = recognise(blanked, this.table)?.command;
    return command && this.isOwn(command) && !memberName(command) ? blanked : text;
  }
}
