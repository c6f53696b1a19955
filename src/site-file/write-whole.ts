import { type Contents, type Draft, type Files, SystemError } from "../platform/files.ts";
import { FileError } from "../text/user-error.ts";

/** Why a file could not be written. `force` is how the user would ask to overwrite, if there is a way. */
export function whyNotWritable(error: unknown, force?: string): string {
  if (!(error instanceof SystemError)) throw error;
  return error.code === "EEXIST"
    ? `the file already exists and was left as it is; give another name${force ? `, or add ${force}` : ""}`
    : `the file cannot be written (${error.message}); check the name and the folder`;
}

/** Writes a file complete or not at all, or throws a FileError. */
export function writeWhole(
  files: Files,
  file: string,
  contents: Contents,
  { overwrite = false, force }: { overwrite?: boolean; force?: string } = {},
): void {
  let draft: Draft | undefined;
  try {
    draft = files.draft(file, overwrite);
    draft.write(contents);
    draft.close();
  } catch (error) {
    draft?.discard();
    throw new FileError([{ file, line: null, message: whyNotWritable(error, force) }]);
  }
}
