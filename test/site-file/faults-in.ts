import { FileError } from "../../src/text/user-error.ts";

/** The `file:line: message` rows with which `read` refuses its file. */
export function faultsIn(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof FileError) return error.message.split("\n");
    throw error;
  }
  throw new Error("the file was accepted");
}
