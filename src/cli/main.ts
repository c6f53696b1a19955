import { CommanderError } from "commander";
import { UserError } from "../text/user-error.ts";
import { moveLeadingOptions } from "./leading-options.ts";
import { program } from "./program.ts";
import { safeRows } from "./standard-error.ts";

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE" || error.code === "EIO") process.exit();
  process.stderr.write(`gioc: the output cannot be written: ${error.message}\n`);
  process.exit(2);
});

try {
  await program.parseAsync(moveLeadingOptions(program, process.argv.slice(2)), { from: "user" });
} catch (error) {
  if (error instanceof UserError) process.stderr.write(`${safeRows(error.message)}\n`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
