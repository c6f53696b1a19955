import { homedir } from "node:os";
import { saveSession } from "../recording/save.ts";
import type { Work } from "../session/work.ts";
import { formatDuration } from "../text/duration.ts";
import { UserError } from "../text/user-error.ts";
import type { Command, Result } from "./command.ts";

export const simSave: Command = {
  name: "sim save",
  syntax: ["FILE [-force]"],
  summary: "Write the session so far as a recording, for gioc resume, replay and report.",
  details: [
    "It works at any moment, with or without --record. A file that exists is replaced only with -force. Put a name with spaces, commas or a # in quotes.",
  ],
  examples: [["sim save noon.jsonl", "keep this moment as a starting point"]],
  needs: "nothing",
  complete: (before) => (before.length === 1 ? ["-force"] : []),
  *run(words, _, session): Work<Result> {
    const overwrite = words.drop("-force");
    if (words.atControlArgument) words.end(["-force"]);
    const name = words.take("a file name, such as class.jsonl,");
    words.end(["-force"]);
    if (name === "" || name.includes("\0")) throw new UserError("that is not a file name; try class.jsonl");
    // No shell stands between the prompt and the file system.
    const file = name.replace(/^~(?=\/)/, homedir);
    if (!(yield* saveSession(session, file, overwrite))) return { rows: ["Stopped, with nothing saved."] };
    return {
      rows: [
        `Saved the ${formatDuration(session.now)} since boot in ${file}. gioc resume carries on from here.`,
      ],
      data: { file },
    };
  },
};
